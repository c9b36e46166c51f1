"""What each column of each sheet means. A result's columns are those that its command prints."""

from emgstudio.core.foundation.text import phrase
from emgstudio.io.exports.workbook.cells import OWN_UNIT, Column

_PER_SECOND = phrase("the row's unit / s")
_CHANNEL = Column(phrase("The channel's name."))
_MUSCLE = Column(phrase("The muscle, as set under Channels."))
SIDE = Column(phrase("The side of the body: left or right."))
UNIT = Column(phrase("The unit of this row's values."))
_FLAGS = Column(phrase("Faults that make this row doubtful. Do not rely on a row marked ruined."))
MEASURE = Column(phrase("The measure's name for programs. A peak here is the highest 500 ms RMS."))
VALUE = Column(phrase("The result. Empty if it could not be measured."), OWN_UNIT)
LOW = Column(phrase("The lower end of its 95% interval, for a fitted value."), OWN_UNIT)
HIGH = Column(phrase("The upper end of its 95% interval, for a fitted value."), OWN_UNIT)
REPEATS = Column(phrase("How many repeats were measured."))
SD = Column(phrase("The standard deviation over the repeats."), OWN_UNIT)
BASIS = Column(
    phrase("What it is relative to, such as a kind of reference. Compare only like with like.")
)
_SUBJECT = Column(phrase("The channel, or the muscle for a pair; empty for the whole test."))
_TITLE = Column(phrase("Its name in words."))
_START = Column(phrase("When it starts, from the start of the recording."), "s")
_END = Column(phrase("When it ends, from the start of the recording."), "s")
_DURATION = Column(phrase("How long it lasts."), "s")
COUNT = Column(phrase("How many bursts were exported."))
MEAN_DURATION = Column(phrase("The mean duration of the bursts."), "s")
ACTIVE = Column(phrase("The share of the time that is in a burst, excluded spans apart."), "%")
_PLACE = Column(phrase("The place in the cycle, from 0 to 100."), "%")
_ON = Column(phrase("The share of the cycles in which the muscle is on here."), "%")
_MEAN = Column(phrase("The envelope here, as a mean over the cycles."), OWN_UNIT)
_SPREAD = Column(phrase("The standard deviation over the cycles."), OWN_UNIT)
_CYCLES = Column(phrase("How many cycles or strides were used."))

BURSTS = {
    "channel": _CHANNEL,
    "onset_s": Column(phrase("When the burst starts, from the start of the export."), "s"),
    "offset_s": Column(phrase("When the burst ends, from the start of the export."), "s"),
    "duration_s": _DURATION,
    "gap_s": Column(phrase("The time to the next burst; empty across an excluded span."), "s"),
    "burst": Column(phrase("Its number in the window. A burst that is left out leaves a hole.")),
    "label": Column(phrase("Your label.")),
    "note": Column(phrase("Your note.")),
    "status": Column(phrase("Not yet checked: detected. Checked: accepted, edited or added.")),
    "muscle": _MUSCLE,
    "side": SIDE,
    "unit": UNIT,
    "peak": Column(
        phrase(
            "The largest single sample of the cleaned signal, of either sign. A task's peak is "
            "another measure: the highest 500 ms RMS."
        ),
        OWN_UNIT,
    ),
    "rms": Column(phrase("The amplitude, as root mean square (RMS)."), OWN_UNIT),
    "mean_rectified": Column(phrase("The mean absolute value."), OWN_UNIT),
    "iemg": Column(phrase("The area under the rectified signal."), phrase("the row's unit × s")),
    "variance": Column(phrase("The variance of the signal."), phrase("the row's unit, squared")),
    "mnf_hz": Column(phrase("The mean frequency. Empty for a burst under 50 ms."), "Hz"),
    "mdf_hz": Column(phrase("The median frequency. Empty for a burst under 50 ms."), "Hz"),
    "confidence": Column(phrase("How sure the automatic method was. Empty once moved."), "0–1"),
    "flags": _FLAGS,
    "method": Column(phrase("The method that found it.")),
    "rms_percent": Column(phrase("The RMS as a share of the reference."), "%"),
    "peak_percent": Column(phrase("That largest sample as a share of the reference."), "%"),
    "reference": Column(phrase("What is taken as 100%, such as an MVC.")),
    "reference_value": Column(phrase("The amplitude that is taken as 100%."), OWN_UNIT),
    "suggested_label": Column(phrase("A model's suggestion for a movement.")),
    "suggested_probability": Column(phrase("How sure the model was."), "0–1"),
    "source_onset_s": _START,
    "source_offset_s": _END,
}
CHANNELS = {
    "channel": _CHANNEL,
    "count": COUNT,
    "mean_duration_s": MEAN_DURATION,
    "active_percent": ACTIVE,
    "flags": _FLAGS,
}
ABOUT = {
    "item": Column(
        phrase(
            "The program (software), the recording (source), whether it is simulated, where the "
            "export starts (start_s), the padding, the ruined channels, and the methods."
        )
    ),
    "value": Column(phrase("What the item is for this export."), is_prose=True),
}
TASK = {
    "measure": MEASURE,
    "channel": _SUBJECT,
    "value": VALUE,
    "unit": UNIT,
    "title": _TITLE,
    "side": SIDE,
    "repeats": REPEATS,
    "sd": SD,
    "low": LOW,
    "high": HIGH,
    "basis": BASIS,
    "warning": Column(phrase("Why the number cannot be trusted, if so.")),
    "published": Column(phrase("A published value, with its source. It is no verdict.")),
}
EACH_REPEAT = {
    "measure": MEASURE,
    "channel": _SUBJECT,
    "repeat": Column(
        phrase("Which of the measured repeats it is. One that gave no value is not counted.")
    ),
    "value": VALUE,
    "unit": UNIT,
    "title": _TITLE,
    "side": SIDE,
    "warning": TASK["warning"],
}
PHASES = {
    "phase": Column(phrase("The phase's name for programs.")),
    "repeat": Column(phrase("Which repeat it is, from 1.")),
    "start_s": _START,
    "stop_s": _END,
    "duration_s": _DURATION,
    "title": _TITLE,
}
FATIGUE = {
    "channel": _CHANNEL,
    "measure": Column(
        phrase(
            "What a line is fitted to: mean frequency (mnf), median frequency (mdf), amplitude "
            "(rms), or low against high frequencies (dimitrov)."
        )
    ),
    "intercept": Column(phrase("The line's value at the start of the recording."), OWN_UNIT),
    "slope_per_s": Column(phrase("The line's slope."), _PER_SECOND),
    "slope_low": Column(phrase("The lower end of the slope's 95% interval."), _PER_SECOND),
    "slope_high": Column(phrase("The upper end of the slope's 95% interval."), _PER_SECOND),
    "unit": UNIT,
    "start": Column(phrase("The line's value at the first point."), OWN_UNIT),
    "end": Column(phrase("The line's value at the last point."), OWN_UNIT),
    "percent_per_min": Column(phrase("The change in a minute, as a share of start."), "%"),
    "index": Column(phrase("Slope over intercept, against the repetition's number (a/b).")),
    "p_value": Column(phrase("The chance of so steep a slope if there were no trend.")),
    "trend": Column(phrase("Whether the trend is clear: rising, falling, none or too brief.")),
    "jasa": Column(phrase("How the JASA rule reads amplitude and frequency together.")),
    "points": Column(phrase("How many points the line is fitted to.")),
    "per": Column(phrase("What each point is: a burst, a cycle or a window.")),
    "flags": _FLAGS,
    "jasa_caveat": Column(phrase("What else could look the same.")),
}
SYMMETRY = {
    "muscle": _MUSCLE,
    "left": Column(phrase("The mean RMS of the left side's bursts."), OWN_UNIT),
    "right": Column(phrase("The mean RMS of the right side's bursts."), OWN_UNIT),
    "unit": UNIT,
    "symmetry_percent": Column(phrase("Right minus left, as a share of their mean."), "%"),
    "flags": _FLAGS,
}
DELAYS = {
    "channel": _CHANNEL,
    "from": Column(phrase("The event or trigger that the delay counts from.")),
    "from_s": Column(phrase("When that was, from the start of the recording."), "s"),
    "onset_s": Column(phrase("The muscle's nearest onset, within 1 s of it."), "s"),
    "delay_ms": Column(phrase("The delay; negative if the muscle started first."), "ms"),
    "mean_ms": Column(phrase("The mean of this channel's delays."), "ms"),
    "sd_ms": Column(phrase("The standard deviation of this channel's delays."), "ms"),
    "median_ms": Column(phrase("The median of this channel's delays."), "ms"),
    "repetitions": REPEATS,
    "event": Column(phrase("The event's name.")),
    "code": Column(phrase("The event's code in the recording.")),
    "flags": _FLAGS,
}
GAIT = {
    "measure": Column(
        phrase(
            "Of the legs: cadence, stride_time and stance. Of a muscle: where in the stride it "
            "comes on (onset) and goes off (offset), the share of the stride that it is on "
            "(active), and how much of that is outside the usual timing (outside_usual). Of two: "
            "right_minus_left and co_contraction."
        )
    ),
    "channel": Column(phrase("The channel; empty for a measure of the legs.")),
    "side": SIDE,
    "value": VALUE,
    "sd": _SPREAD,
    "unit": UNIT,
    "strides": _CYCLES,
    "phase": Column(phrase("Which of the muscle's phases of activity it is, from 1.")),
    "other": Column(phrase("The second channel, for a measure of two.")),
    "flags": _FLAGS,
}
GAIT_CYCLE = {
    "channel": _CHANNEL,
    "side": SIDE,
    "cycle_percent": _PLACE,
    "active_percent": _ON,
    "muscle": _MUSCLE,
    "mean": _MEAN,
    "sd": _SPREAD,
    "unit": UNIT,
    "usual": Column(phrase("1 where the muscle is usually on, and 0 where it is not.")),
    "toe_off_percent": Column(phrase("Where in the stride the foot leaves the ground."), "%"),
    "strides": _CYCLES,
    "flags": _FLAGS,
}
STRIDES = {
    "side": SIDE,
    "contact_s": Column(phrase("When the foot lands, from the start of the recording."), "s"),
    "toe_off_s": Column(phrase("When it leaves the ground."), "s"),
    "next_contact_s": Column(phrase("When it lands again; empty if the stride is left out."), "s"),
    "source": Column(phrase("What the contact was found from.")),
    "left_out": Column(phrase("Why the stride is left out, if it is.")),
}
CYCLES = {
    "channel": _CHANNEL,
    "cycle_percent": _PLACE,
    "mean": _MEAN,
    "sd": _SPREAD,
    "unit": UNIT,
    "active_percent": _ON,
    "cycles": _CYCLES,
    "flags": _FLAGS,
}
