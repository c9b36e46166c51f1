"""For each muscle, the terms of `vocabulary` that name it, in any order, and its abbreviations.

Commas part the spellings. A term in brackets may be left out, and "a|b" is either. Capitals are an
abbreviation; with "?" it means so many things that it counts only beside other such muscles.
Where muscles share a spelling, the one that it usually means comes first.
"""

import itertools
from collections.abc import Iterator

_SPELLINGS = """
Gastrocnemius medialis: gastrocnemius medial|internal [head], GM, MG, GCM, GAM, GMH, MGC, GSM
Gastrocnemius lateralis: gastrocnemius lateral|external [head], GL, LG, GCL, GAL, GLH, GLAT, GSL
Gastrocnemius: gastrocnemius, GA?, GC, GAST, GN?
Gluteus maximus: gluteus maximus|major [superior|inferior], gluteus, GMAX, GMX, GMA, GM, GX, GF?
Gluteus maximus: GMAXS, GMAXI, GLMAX, GRF?
Gluteus medius: gluteus medius [anterior|posterior], gluteus, GMED, GMD, GME, GM, GLMED, MOF?
Tensor fasciae latae: tensor [fasciae] [latae], fasciae latae, TFL
Iliopsoas: iliopsoas [major], IP?, ILP
Sartorius: sartorius, SA?
Hip adductors: adductor [hip]
Adductor longus: adductor longus|medius, AL, ADL
Adductor magnus: adductor magnus|major, AM?
Gracilis: gracilis, GR?, GRA
Quadriceps: quadriceps [femoris], QF, QD?
Rectus femoris: rectus femoris|anterior, rectus, RF
Vasti: vastus
Vastus lateralis: vastus lateral|external, VL, VE?, VLO
Vastus intermedius: vastus intermedius, VI
Vastus medialis: vastus medial|internal [oblique|longus], VM, VMO, VI
Hamstrings: hamstrings, hamstrings tibialis, HS?, IJ, IQT, HST
Medial hamstrings: hamstrings medial|internal, MH
Semitendinosus: semitendinosus, ST, SMT
Semimembranosus: semimembranosus, SM, SMM
Biceps brachii: biceps [brachii] [longus|brevis] [head], BB, BI?
Biceps femoris: biceps [femoris] [longus|brevis] [head], hamstrings lateral|external, BF, BFLH
Biceps femoris: BFSH, BIFEMLH, BIFEMSH, BI?, LH?
Tibialis anterior: tibialis anterior, tibialis, TA, JA?
Extensor digitorum longus: extensor digitorum longus, EDL
Extensor hallucis longus: extensor hallucis [longus], EHL
Peronei: peroneus, PE
Peroneus longus: peroneus longus [lateral], PL, FL?
Peroneus brevis: peroneus brevis [lateral], PB, FB?, FC?
Triceps surae: triceps surae, calf, TS?
Soleus: soleus [medial|lateral], SO, SL?
Tibialis posterior: tibialis posterior, TP
Flexor digitorum longus: flexor digitorum longus, FDL
Flexor hallucis longus: flexor hallucis [longus], FHL
Extensor digitorum brevis: extensor digitorum brevis, EDB
Flexor digitorum brevis: flexor digitorum brevis, FDB
Abductor hallucis: abductor hallucis, AH?, ABH
Rectus abdominis: rectus abdominis [superior|inferior], rectus, RA
External oblique: oblique external [abdominis], EO, OE
Internal oblique: oblique internal [abdominis], IO?, OI
Transversus abdominis: transversus abdominis, TRA, TA, TVA
Erector spinae: erector [spinae] [lumbar|thoracic], paraspinal [lumbar|thoracic], ES
Longissimus: longissimus [erector] [spinae] [dorsi|thoracic|lumbar], LO?
Iliocostalis: iliocostalis [erector] [spinae] [lumbar|thoracic], IL?
Multifidus: multifidus [lumbar], MF?, MU?
Quadratus lumborum: quadratus lumbar, QL
Intercostals: intercostals [external|internal]
Diaphragm: diaphragm, DIA?, EMGDI
Pelvic floor: pelvic floor, perineum, PFM, MAP?
Levator ani: levator anal
Bulbospongiosus: bulbospongiosus
External anal sphincter: sphincter anal [external], EAS
Trapezius: trapezius
Upper trapezius: trapezius superior, UT, TS?
Middle trapezius: trapezius medius|transversus, MT, TM?
Lower trapezius: trapezius inferior, TI?
Rhomboids: rhomboids [major|minor]
Serratus anterior: serratus [anterior|major], SA?
Pectoralis major: pectoralis [major] [superior|inferior|anterior], PM, PMAJ
Latissimus dorsi: latissimus dorsi, major dorsi, latissimus, LD, GD?
Supraspinatus: supraspinatus, SSP
Infraspinatus: infraspinatus, ISP, IS?
Subscapularis: subscapularis, SSC
Teres major: teres major
Teres minor: teres minor
Deltoid: deltoid
Anterior deltoid: deltoid anterior, AD?, DA?
Middle deltoid: deltoid medius|medial|lateral, MD?, DM?
Posterior deltoid: deltoid posterior, PD?, DP?
Brachialis: brachialis
Triceps brachii: triceps [brachii], TB
Triceps brachii long head: triceps [brachii] longus [head]
Triceps brachii lateral head: triceps [brachii] lateral [head]
Triceps brachii medial head: triceps [brachii] medial [head]
Anconeus: anconeus, ANC?
Brachioradialis: brachioradialis, brachii radialis, BR, BRD
Pronator teres: pronator [teres], PT?
Supinator: supinator
Forearm flexors: flexor forearm|carpi
Flexor carpi radialis: flexor [carpi] radialis, FCR, FRC
Palmaris longus: palmaris [longus], PL
Flexor carpi ulnaris: flexor [carpi] ulnaris, FCU, FUC
Flexor digitorum superficialis: flexor digitorum [superficialis], FDS, FSD
Flexor digitorum profundus: flexor digitorum [profundus], FDP
Flexor pollicis longus: flexor pollicis longus, FPL
Forearm extensors: extensor forearm|carpi
Extensor carpi radialis: extensor [carpi] radialis [longus|brevis], ECR, ECRL, ECRB, ERC
Extensor carpi ulnaris: extensor [carpi] ulnaris, ECU, EUC
Extensor digitorum: extensor digitorum [communis], EDC
Extensor digitorum longus: extensor digitorum
Flexor digitorum longus: flexor digitorum
Abductor pollicis brevis: abductor pollicis [brevis], APB
Abductor pollicis longus: abductor pollicis [longus], APL
Flexor pollicis brevis: flexor pollicis brevis, FPB
Opponens pollicis: opponens [pollicis]
Adductor pollicis: adductor pollicis
First dorsal interosseous: interosseous dorsi [first], FDI
Abductor digiti minimi: abductor digitorum minor, ADM
Sternocleidomastoid: sternocleidomastoid, SCM, ECM, ECOM
Scalenes: scalenes [anterior|medius]
Splenius capitis: splenius [capitis|head], SPL?
Semispinalis capitis: semispinalis [capitis|head]
Cervical erector spinae: erector|paraspinal|extensor [spinae] cervical, CES
Levator scapulae: levator scapulae
Infrahyoids: infrahyoids
Temporalis: temporalis [anterior|posterior], TA
Masseter: masseter [superficialis], MM?
Suprahyoids: suprahyoids
Digastric: digastric [anterior]
Frontalis: frontalis
Corrugator supercilii: corrugator [supercilii], COR?
Orbicularis oculi: orbicularis oculi, orbicularis
Levator labii superioris: levator labii [superior]
Zygomaticus major: zygomaticus [major]
Buccinator: buccinator
Orbicularis oris: orbicularis oris [superior|inferior], orbicularis
Depressor anguli oris: depressor anguli [oris], DAO
Mentalis: mentalis
"""
PRESUMED = {"tibialis"}
"""Alone, these terms are read as the muscle that surface electrodes reach, and the user is told."""


def _ways(spelling: str) -> Iterator[frozenset[str]]:
    choices = (
        [*word.strip("[]").split("|"), *([""] if word.startswith("[") else [])]
        for word in spelling.split()
    )
    return (frozenset(filter(None, terms)) for terms in itertools.product(*choices))


BY_TERMS: dict[frozenset[str], list[str]] = {}
BY_ABBREVIATION: dict[str, list[tuple[str, bool]]] = {}
"""Each muscle comes with whether it counts only beside others of its part of the body."""

for _name, _, _listed in (line.partition(": ") for line in _SPELLINGS.strip().splitlines()):
    for _spelling in _listed.split(", "):
        if _spelling.isupper():
            _short = _spelling.rstrip("?").lower()
            BY_ABBREVIATION.setdefault(_short, []).append((_name, _spelling.endswith("?")))
        else:
            for _terms in _ways(_spelling):
                BY_TERMS.setdefault(_terms, []).append(_name)
