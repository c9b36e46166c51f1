"""The words that muscles' names are made of, in Latin, English, Portuguese, French, Spanish,
Italian and German, without accents.

Each line gives a term and its spellings. A spelling may be cut short anywhere after its "/".
"""

import re

_TERMS = """
abdominis: abd/ominis abdo/minal abdom/inale abdom/en abdome abs addom/inale addome bauch/muskel
abductor: abd/uctor abdu/tor abdu/cteur abdu/ttore
adductor: add/uctors add/uctores adu/tores addu/cteurs addu/ttori addu/ttore addu/ktoren adu/ctores
anal: anal analis ani anus ano anale
anconeus: ancon/eus anconeo
anguli: angul/i angulo
anterior: ant/erior anter/ieur anter/iore front vord/erer clavic/ularis clavicular
biceps: bic/eps bice/p biz/eps bici/pite bicipede bicipete
brachialis: brachial/is brachiale braquial
brachii: bra/chii brach/ialis brachiale braq/uial
brachioradialis: brachior/adialis brachioradiale braquior/radial braquiora/dial brachrad brrad
brevis: bre/vis breve brev curto corto court short curta corta
buccinator: bucc/inator bucin/ador buccinateur buccinatore
bulbospongiosus: bulbo/spongiosus bulboesponjoso bulbocav/ernosus bulbocavernoso
calf: calf calves panturr/ilha mollet pantorr/illa polpac/cio wade wadenmuskel
capitis: cap/itis
carpi: carp/i carpo carpe
cervical: cerv/ical cervicale cervicis neck cou
communis: comm/unis comum comun commun comune
corrugator: corr/ugator corrug/ador corrugateur corrugatore
deltoid: del/toideus deltoides deltamuskel delta delts
depressor: dep/ressor abaix/ador abaisseur depresor
diaphragm: diaph/ragma diaphragme diafr/agma diaframma zwerchfell
digastric: digas/tricus digastrico digastrique
digitorum: dig/itorum digiti dedos dedo doigts dita finger fingers orteils
dorsi: dors/i dorsal dorsale dorsalis dorso
erector: erec/tores eret/ores erecteurs erett/ore erettori
extensor: ext/ensors extensores extenseurs estens/ore estensori
external: ext/ernus external externo externe est/erno
fasciae: fasc/iae
femoris: fem/oris femoral femorale femoralis crural cuisse
first: first prim/eiro primo primer premier
flexor: flex/ors flexores flech/isseurs fless/ore flessori
floor: floor assoalho plancher suelo pavimento
forearm: forearm antebr/aco antebrazo avambr/accio unterarm wrist punho poignet muneca polso
frontalis: frontalis frontal frontale
gastrocnemius: gas/trocnemius gastrocnemio gastrocnemien gastrocs gastrocnemii gastronemius gastn
gastrocnemius: gem/elos gemell/o gemelli gemeo/s jum/eaux
gluteus: glu/teus gluteo/s glute/s gluteal glutaeus glutei glt fess/ier
gracilis: grac/ilis gracile
hallucis: hal/lucis hallux halux alluce
hamstrings: ham/strings hams hamst/rings isq/uiotibiais isquiotibial/es isquios isquiosurales
hamstrings: isc/hios ischioc/rurale ischiocrurali ischioj/ambiers ischiot/ibiaux
head: head caput cabeca cabeza chef capo kopf
hip: hip quadril hanche cadera anca
iliocostalis: ilioc/ostalis iliocostale
iliopsoas: iliop/soas psoas iliacus iliaco ileop/soas ilio
inferior: inf/erior inferieur inferiore low/er asc/endens ascendente ascending unterer
infrahyoids: infrah/yoids infrahioideos infrahyoidiens sternohyoid
infraspinatus: infra/spinatus infraesp/inal infraespinhal infraespinoso infraep/ineux infraspinato
infraspinatus: sottosp/inato sousep/ineux
intercostals: interc/ostals intercostais intercostales intercostali intercostaux parastern/al
intermedius: inte/rmedius intermedio intermediaire
internal: int/ernus internal interno interne
interosseous: inteross/eous interosseus interosseo interosseux interoseo
labii: lab/ii labio
latae: lat/ae
lateral: lat/eralis laterale laterais
latissimus: lat/issimus latissimo lats
levator: lev/ator levant/ador elev/ador elevateur elevatore releveur
longissimus: longis/simus longuis/simo longisimo lunghis/simo
longus: lon/gus longo longa largo larga lung/o
lumbar: lumb/ar lumborum lumbalis lomb/ar lombaire lombare lombes lombi
magnus: mag/nus magno
major: maj/or maior mayor majeur magg/iore gran/de gd
masseter: mass/eter masetero massetere mas
maximus: max/imus maximo massimo
medial: med/ialis mediale mediais
medius: med/ius medio mid/dle moy/en mediano mittlerer acrom/ialis
mentalis: mentalis mentual mentoniano mentonnier
minor: min/or menor minore minimus minimi minimo petit piccolo
multifidus: multif/idus multifido/s multifide multifidi mult
oblique: obl/iquus oblique/s obliquo oblicuo
oculi: ocul/i olho oeil ojo occhio
opponens: opp/onens oponente opposant opponente
orbicularis: orb/icularis orbiculaire orbicolare
oris: oris boca bouche bocca
palmaris: palm/aris palmaire palmare
pectoralis: pec/toralis pectorale pecs peit/oral pett/orale brustmuskel
pelvic: pelv/ic pelvico pelvien
perineum: perineum perineo perinee perineal beckenboden
peroneus: per/oneus peroneal/s peronei peroneo/s peronier/s peroniero peronaeus
peroneus: fib/ularis fibulares fibulaire/s
pollicis: pol/licis pollice polegar pouce pulgar thumb
posterior: pos/terior posterieur posteriore rear hint/erer
profundus: prof/undus profundo profond/o deep
pronator: pron/ator pronador pronateur pronatore
quadratus: quadrat/us quadrado cuadrado quadrato carre
quadriceps: qua/driceps quads quadricipite quadriz/eps cuad/riceps
radialis: rad/ialis radiale
rectus: rec/tus recto ret/o retto
rhomboids: rhom/boideus rhomboids rhomboide/s romb/oides
sartorius: sar/torius sartorio couturier
scalenes: scal/enes scalenus scaleni scaleno escal/enos
scapulae: scap/ulae escap/ula scapola
semimembranosus: semim/embranosus semimembranoso semimembranaceo semimembraneux smem
semispinalis: semisp/inalis semiesp/inal semiespinoso
semitendinosus: semit/endinosus semitendinoso semitendineo semitendineux semitendinous sten semt
serratus: ser/ratus serratil serrato dent/ele dentato
soleus: sol/eus soleo soleaire soleous
sphincter: sphin/cter esfin/cter sfint/ere
spinae: spi/nae spinal/e spinalis spinali espin/ha espinais espinal/es rachis coluna columna
paraspinal: parasp/inals paraspinali paraesp/inais paraespinal/es paravert/ebral paravertebrais
paraspinal: paravertebrales paravertebrali paravertebraux ruckenstrecker spinaux spinale
splenius: splen/ius splenio esplen/io
sternocleidomastoid: sternoc/leidomastoideus sternocleidomastoidien sternocleidomastoideo sterno
sternocleidomastoid: esternoc/leidomastoideo sternom/astoid
subscapularis: subsc/apularis subesc/apular subscapulaire sottosc/apolare
supercilii: superci/lii supercilio
superficialis: sup/erficialis superficiel superficiale
superior: sup/erioris superieur superiore upp/er up desc/endens descendente descending oberer
supinator: supinat/or supinador supinateur supinatore
suprahyoids: suprah/yoids suprahioideos suprahyoidiens submental
supraspinatus: supra/spinatus supraesp/inal supraespinhal supraespinoso supraep/ineux supraspinato
supraspinatus: sovrasp/inato susep/ineux
surae: sur/ae sural/e
temporalis: temporal/is temporale
tensor: tens/or tenseur tensore
teres: teres redondo rond rotondo
thoracic: thor/acic thoracis torac/ico
tibialis: tib/ialis tibiale jamb/ier
transversus: transv/ersus transverse transverso trasv/erso trans
trapezius: trap/ezius trapezio trapecio trapeze traps trapezmuskel
triceps: tri/ceps triz/eps tricipite tricipede
ulnaris: uln/aris ulnare ulnaire cubital
vastus: vas/tus vasto/s vaste/s vasti
zygomaticus: zyg/omaticus zygomatique zig/omatico cigom/atico
other: minus ocular rectal indicis popliteus plantaris tertius quartus
"""
QUALIFIERS = (
    "anterior", "posterior", "medial", "lateral", "medius", "superior", "inferior", "longus",
    "brevis", "external", "internal", "maximus", "major", "magnus", "femoris", "brachii",
    "abdominis",
)  # fmt: skip
"""Beside another word, these may be cut down to a letter or two, as in "Gas M"."""
HEADS = (
    "gluteus", "gastrocnemius", "vastus", "rectus", "biceps", "tibialis", "peroneus", "deltoid",
    "trapezius",
)  # fmt: skip
"""And so may these, as in "V. lateralis"."""
ENDINGS = ("pollicis", "hallucis", "digitorum", "surae", "radialis", "ulnaris", "carpi")
"""Of these, two letters may be all that EDF's sixteen leave."""

FILLER = re.compile(
    r"[sihd]?emg|im|ch|chan(nel)?|canale?|kanal|voie|volt(age)?|analog|sensor|input|raw|rms|env"
    r"|envelope|filt(ered)?|[umµμ]?v|mm?|mus|musc(le|ul[ou]s?|olo)|muskel|pars|part|porcao|fibers"
    r"|d[eoaui]s?|del(l[aeo]?)?|of|the|side|lado|cote|lato|leg|perna|trigno|avanti|delsys|\d+"
)
NO_MUSCLE = re.compile(
    r"acc(el\w*)?|gyro?\w*|imu|force|forca|fuerza|forza|kraft|torque|moment|angle|angulo|winkel"
    r"|gonio\w*|marker|switch|trigger|sync\w*|stim\w*|length|velocity|position|tendon|pressure"
    r"|temp|eeg|ecg|ekg|eog|mmg|nirs|plate|cop|[lr]?toe|heel|[xyz]|[fm][xyz]"
)
"""A label with one of these is of something measured near a muscle."""


def _stems() -> dict[str, set[str]]:
    stems: dict[str, set[str]] = {}
    for line in _TERMS.strip().splitlines():
        term, _, spellings = line.partition(": ")
        for least, _, rest in (spelling.partition("/") for spelling in spellings.split()):
            for cut in range(len(rest) + 1):
                stems.setdefault(least + rest[:cut], set()).add(term)
    return stems


STEMS = _stems()
"""The terms that each word, whole or cut short, may be."""
