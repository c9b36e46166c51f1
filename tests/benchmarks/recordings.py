"""Long simulated recordings for the benchmarks."""

import edfio
import numpy as np

from emgstudio.core.simulation.activity import muscle_noise


def muscle(duration_s, rate_hz, bursts, seed):
    rng, size = np.random.default_rng(seed), round(duration_s * rate_hz)
    period = size / bursts
    phase = (np.arange(size) + 0.07 * seed * period) % period
    active = (phase > 0.3 * period) & (phase < 0.3 * period + min(0.4 * period, rate_hz))
    return 100 * active * muscle_noise(rng, size, rate_hz) + rng.normal(0, 5, size)


def edf(folder, hours, muscles, bursts_an_hour, eeg=0, rate_hz=2000):
    path = folder / f"{hours}h-{muscles}-{eeg}-{bursts_an_hour}.edf"
    if path.exists():
        return path
    rng = np.random.default_rng(0)

    def signal(samples, label):
        return edfio.EdfSignal(
            samples.clip(-999, 999),
            rate_hz,
            label=label,
            physical_dimension="uV",
            physical_range=(-1000, 1000),
        )

    signals = [
        signal(muscle(3600, rate_hz, bursts_an_hour // muscles, n), f"EMG {n + 1}")
        for n in range(muscles)
    ]
    signals += [signal(rng.normal(0, 20, 3600 * rate_hz), f"EEG {n + 1}") for n in range(eeg)]
    edfio.Edf(signals).write(path)
    if hours > 1:  # the same hour again and again
        records = path.read_bytes()[256 * (len(signals) + 1) :]
        with path.open("r+b") as file:
            file.seek(236)
            file.write(f"{3600 * hours:<8}".encode())
            file.seek(0, 2)
            for _ in range(hours - 1):
                file.write(records)
    return path


def large_csv(folder):
    path = folder / "large.csv"
    if not path.exists():
        block = np.column_stack([muscle(50, 2000, 25, seed) for seed in range(8)])
        rows = [",".join(f"{value:.4f}" for value in row) for row in block.tolist()]
        with path.open("w") as file:
            file.write("time (s)," + ",".join(f"EMG {n} (uV)" for n in range(8)) + "\n")
            first = 0
            while file.tell() < 500e6:
                file.write("".join(f"{n / 2000:.4f},{row}\n" for n, row in enumerate(rows, first)))
                first += len(rows)
    return path
