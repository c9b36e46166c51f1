"""The muscles that the app knows, from head to foot."""

from dataclasses import dataclass

from emgstudio.core.foundation.text import phrase, tr
from emgstudio.core.muscles.readings import readings_of


@dataclass(frozen=True)
class Muscle:
    name: str
    """In English, as `Setup.muscle` stores it. `tr` gives it in the window's language."""
    region: str
    part_of: str = ""
    """The name of its group, which a label that says less would be read as."""


_ALL = (
    Muscle(phrase("Frontalis"), "face"),
    Muscle(phrase("Corrugator supercilii"), "face"),
    Muscle(phrase("Orbicularis oculi"), "face"),
    Muscle(phrase("Levator labii superioris"), "face"),
    Muscle(phrase("Zygomaticus major"), "face"),
    Muscle(phrase("Buccinator"), "face"),
    Muscle(phrase("Orbicularis oris"), "face"),
    Muscle(phrase("Depressor anguli oris"), "face"),
    Muscle(phrase("Mentalis"), "face"),
    Muscle(phrase("Temporalis"), "jaw"),
    Muscle(phrase("Masseter"), "jaw"),
    Muscle(phrase("Suprahyoids"), "jaw"),
    Muscle(phrase("Digastric"), "jaw", "Suprahyoids"),
    Muscle(phrase("Infrahyoids"), "neck"),
    Muscle(phrase("Sternocleidomastoid"), "neck"),
    Muscle(phrase("Scalenes"), "neck"),
    Muscle(phrase("Splenius capitis"), "neck"),
    Muscle(phrase("Semispinalis capitis"), "neck"),
    Muscle(phrase("Cervical erector spinae"), "neck", "Erector spinae"),
    Muscle(phrase("Levator scapulae"), "neck"),
    Muscle(phrase("Trapezius"), "shoulder"),
    Muscle(phrase("Upper trapezius"), "shoulder", "Trapezius"),
    Muscle(phrase("Middle trapezius"), "shoulder", "Trapezius"),
    Muscle(phrase("Lower trapezius"), "shoulder", "Trapezius"),
    Muscle(phrase("Rhomboids"), "shoulder"),
    Muscle(phrase("Serratus anterior"), "shoulder"),
    Muscle(phrase("Pectoralis major"), "shoulder"),
    Muscle(phrase("Latissimus dorsi"), "shoulder"),
    Muscle(phrase("Supraspinatus"), "shoulder"),
    Muscle(phrase("Infraspinatus"), "shoulder"),
    Muscle(phrase("Subscapularis"), "shoulder"),
    Muscle(phrase("Teres major"), "shoulder"),
    Muscle(phrase("Teres minor"), "shoulder"),
    Muscle(phrase("Deltoid"), "shoulder"),
    Muscle(phrase("Anterior deltoid"), "shoulder", "Deltoid"),
    Muscle(phrase("Middle deltoid"), "shoulder", "Deltoid"),
    Muscle(phrase("Posterior deltoid"), "shoulder", "Deltoid"),
    Muscle(phrase("Biceps brachii"), "arm"),
    Muscle(phrase("Brachialis"), "arm"),
    Muscle(phrase("Triceps brachii"), "arm"),
    Muscle(phrase("Triceps brachii long head"), "arm", "Triceps brachii"),
    Muscle(phrase("Triceps brachii lateral head"), "arm", "Triceps brachii"),
    Muscle(phrase("Triceps brachii medial head"), "arm", "Triceps brachii"),
    Muscle(phrase("Anconeus"), "arm"),
    Muscle(phrase("Brachioradialis"), "forearm"),
    Muscle(phrase("Pronator teres"), "forearm"),
    Muscle(phrase("Supinator"), "forearm"),
    Muscle(phrase("Forearm flexors"), "forearm"),
    Muscle(phrase("Flexor carpi radialis"), "forearm", "Forearm flexors"),
    Muscle(phrase("Palmaris longus"), "forearm", "Forearm flexors"),
    Muscle(phrase("Flexor carpi ulnaris"), "forearm", "Forearm flexors"),
    Muscle(phrase("Flexor digitorum superficialis"), "forearm", "Forearm flexors"),
    Muscle(phrase("Flexor digitorum profundus"), "forearm", "Forearm flexors"),
    Muscle(phrase("Flexor pollicis longus"), "forearm", "Forearm flexors"),
    Muscle(phrase("Forearm extensors"), "forearm"),
    Muscle(phrase("Extensor carpi radialis"), "forearm", "Forearm extensors"),
    Muscle(phrase("Extensor carpi ulnaris"), "forearm", "Forearm extensors"),
    Muscle(phrase("Extensor digitorum"), "forearm", "Forearm extensors"),
    Muscle(phrase("Abductor pollicis longus"), "forearm"),
    Muscle(phrase("Abductor pollicis brevis"), "hand"),
    Muscle(phrase("Flexor pollicis brevis"), "hand"),
    Muscle(phrase("Opponens pollicis"), "hand"),
    Muscle(phrase("Adductor pollicis"), "hand"),
    Muscle(phrase("First dorsal interosseous"), "hand"),
    Muscle(phrase("Abductor digiti minimi"), "hand"),
    Muscle(phrase("Intercostals"), "trunk"),
    Muscle(phrase("Diaphragm"), "trunk"),
    Muscle(phrase("Rectus abdominis"), "trunk"),
    Muscle(phrase("External oblique"), "trunk"),
    Muscle(phrase("Internal oblique"), "trunk"),
    Muscle(phrase("Transversus abdominis"), "trunk"),
    Muscle(phrase("Erector spinae"), "trunk"),
    Muscle(phrase("Longissimus"), "trunk", "Erector spinae"),
    Muscle(phrase("Iliocostalis"), "trunk", "Erector spinae"),
    Muscle(phrase("Multifidus"), "trunk"),
    Muscle(phrase("Quadratus lumborum"), "trunk"),
    Muscle(phrase("Pelvic floor"), "pelvic floor"),
    Muscle(phrase("Levator ani"), "pelvic floor", "Pelvic floor"),
    Muscle(phrase("Bulbospongiosus"), "pelvic floor", "Pelvic floor"),
    Muscle(phrase("External anal sphincter"), "pelvic floor", "Pelvic floor"),
    Muscle(phrase("Gluteus maximus"), "leg"),
    Muscle(phrase("Gluteus medius"), "leg"),
    Muscle(phrase("Tensor fasciae latae"), "leg"),
    Muscle(phrase("Iliopsoas"), "leg"),
    Muscle(phrase("Sartorius"), "leg"),
    Muscle(phrase("Hip adductors"), "leg"),
    Muscle(phrase("Adductor longus"), "leg", "Hip adductors"),
    Muscle(phrase("Adductor magnus"), "leg", "Hip adductors"),
    Muscle(phrase("Gracilis"), "leg", "Hip adductors"),
    Muscle(phrase("Quadriceps"), "leg"),
    Muscle(phrase("Rectus femoris"), "leg", "Quadriceps"),
    Muscle(phrase("Vasti"), "leg", "Quadriceps"),
    Muscle(phrase("Vastus lateralis"), "leg", "Vasti"),
    Muscle(phrase("Vastus intermedius"), "leg", "Vasti"),
    Muscle(phrase("Vastus medialis"), "leg", "Vasti"),
    Muscle(phrase("Hamstrings"), "leg"),
    Muscle(phrase("Medial hamstrings"), "leg", "Hamstrings"),
    Muscle(phrase("Semitendinosus"), "leg", "Medial hamstrings"),
    Muscle(phrase("Semimembranosus"), "leg", "Medial hamstrings"),
    Muscle(phrase("Biceps femoris"), "leg", "Hamstrings"),
    Muscle(phrase("Tibialis anterior"), "leg"),
    Muscle(phrase("Extensor digitorum longus"), "leg"),
    Muscle(phrase("Extensor hallucis longus"), "leg"),
    Muscle(phrase("Peronei"), "leg"),
    Muscle(phrase("Peroneus longus"), "leg", "Peronei"),
    Muscle(phrase("Peroneus brevis"), "leg", "Peronei"),
    Muscle(phrase("Triceps surae"), "leg"),
    Muscle(phrase("Gastrocnemius"), "leg", "Triceps surae"),
    Muscle(phrase("Gastrocnemius medialis"), "leg", "Gastrocnemius"),
    Muscle(phrase("Gastrocnemius lateralis"), "leg", "Gastrocnemius"),
    Muscle(phrase("Soleus"), "leg", "Triceps surae"),
    Muscle(phrase("Tibialis posterior"), "leg"),
    Muscle(phrase("Flexor digitorum longus"), "leg"),
    Muscle(phrase("Flexor hallucis longus"), "leg"),
    Muscle(phrase("Extensor digitorum brevis"), "leg"),
    Muscle(phrase("Flexor digitorum brevis"), "leg"),
    Muscle(phrase("Abductor hallucis"), "leg"),
)
MUSCLES = {muscle.name: muscle for muscle in _ALL}
"""By name; proximal to distal within a region."""


def muscle_named(text: str) -> Muscle | None:
    """The muscle that a `Setup.muscle` means; None if it is unknown or could be several.

    `montage.muscles_named` also settles one such as "TA" by the others of its recording.
    """
    if text in MUSCLES:
        return MUSCLES[text]
    names = {reading.muscle for reading in readings_of(text) if not reading.needs_company}
    return MUSCLES[names.pop()] if len(names) == 1 else None


def meanings_of(text: str) -> list[str]:
    """The names of all the muscles that it could mean, the usual one first."""
    if text in MUSCLES:
        return [text]
    return list(dict.fromkeys(reading.muscle for reading in readings_of(text)))


def shown_muscle(text: str) -> str:
    """A `Setup.muscle` in the window's language. What the user typed stays as it is."""
    return tr(text) if text in MUSCLES else text


def lineage(name: str) -> list[str]:
    """A muscle, and then each wider group that it is part of."""
    return [name, *lineage(MUSCLES[name].part_of)] if name else []


def are_kin(first: str, second: str) -> bool:
    """Whether they are one muscle, or one is part of the other."""
    return first in lineage(second) or second in lineage(first)
