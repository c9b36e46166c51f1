"""Labels as laboratories write them. All are model-written; none is from a patient's file."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from emgstudio.core.muscles.dictionary import MUSCLES, are_kin, muscle_named
from emgstudio.core.muscles.montage import muscles_named, namings
from emgstudio.core.muscles.spellings import BY_ABBREVIATION, BY_TERMS
from emgstudio.core.muscles.vocabulary import STEMS

# A label that ends in "<" is of the left side, and one that ends in ">" of the right.
ALONE = """
Gluteus maximus: GMAX; R_GMax>; LGMAX<; Glut Max L<; GLUT. MAX. RT>; Glúteo Máximo; Grand fessier
Gluteus maximus: Glúteo mayor izq<; Grande gluteo dx>; M. glutaeus maximus links<; RGlutMax>
Gluteus medius: GMED; LGMED<; R Glut Med>; GLUT. MED. LT<; Glúteo médio direito>; Moyen fessier
Gluteus medius: Medio gluteo sx<; gluteus_medius_r>; G. medius; EMG2000 - Voltage: GMED; RGMed>
Tensor fasciae latae: TFL; RTFL>; Tensor da fáscia lata; TENSOR FASC. LAT; Tenseur du fascia lata
Iliopsoas: Psoas; L Iliopsoas<; Ileopsoas dx>; Ilio-psoas gauche<
Adductor longus: ADDL_R>; R Add Long>; Adutor longo esq<; Long adducteur; Adduttore lungo; LADDLONG<
Adductor magnus: Add Mag; Grand adducteur; Aductor mayor; RAddMag>
Hip adductors: RADD>; Adductors; Adutores
Rectus femoris: RF; R_RF>; LRF<; RRF>; RF_L<; RECTUS FEM. RT>; Reto Femoral; Recto Femoral; RectFem
Rectus femoris: Droit fémoral; Droit antérieur gauche<; Droit fémoral droit>; Retto femorale sx<
Rectus femoris: Left Rectus Femoris<; rect_fem_r>; Recto anterior; LRECFEM<; EMG_RF_01; RTRF>
Rectus femoris: R RECTUS FEMORIS: EMG 1>; Rectus Femoris (right)>; EMG03_L_RF<
Vastus lateralis: VL; RVL>; LVL<; VLO RT>; Vasto Lateral; Vaste externe; vas_lat_l<; V. lateralis
Vastus lateralis: VastLat; RVASLAT>; Vasto laterale dx>; Vastus Lateralis; R Vastus Lateral>; VLAT
Vastus medialis: VM; VMO LT<; Vasto Medial; Vaste interne; Vasto interno; RVMO>; L Vastus Mediali<
Vastus medialis: Vastus medialis obliquus; vastmed_r>; Vasto medial oblíquo; LeftVastusMedialis<
Vasti: RVAS>; Vasti; R Vastus>
Quadriceps: Quad; RQUAD>; Quadríceps; Cuádriceps der>; Quadrizeps rechts>; Quads Left<
Hamstrings: RHAM>; Hamstring; Isquiotibiais; Ischio-jambiers; RISC>; Ischiocrurali; Ísquio tibial
Medial hamstrings: R Med Ham>; Medial Hamstrings; RMH>; MedHam_L<
Semitendinosus: ST; L_ST<; SEMITEND. RT>; Semitendíneo; EMG Semitendinoso; Semi-tendineux; RSemiT>
Semimembranosus: SM; Semimembranáceo; semimem_r>; Semi-membraneux gauche<; L Semimembranosu<
Biceps femoris: BF; RBF>; BICEPS FEM. RT>; Bíceps Femoral; Bicipite femorale; Biceps crural; BFLH
Biceps femoris: R Lat Ham>; Biceps femoris caput longus; LBicFem<; Bizeps femoris links<; RBFEM>
Tibialis anterior: TIB.ANT. RT>; Tibial anterior; Tibiale Anteriore: EMG 3; Jambier antérieur
Tibialis anterior: tib_ant_l<; RTibAnt>; LTIBANT<; R Tibialis Anter>; Tibialis Anterio; TibA
Tibialis anterior: Anterior Tibialis Left<; Voltage.R_TibAnt>; EMG Tibialis Ant; LTIB<; RTIB>
Tibialis posterior: Tib Post; Tibial posterior; RTP>; Jambier postérieur
Peronei: R_PE>; Peroneals; Fibulares; RPER>; PERONEUS LT<
Peroneus longus: Peroneus Long; Fibular longo; Long fibulaire; Peroneo largo; RPerLong>; per_long_r>
Peroneus longus: Long péronier latéral; Peroneo lungo sx<; Fibularis longus; R Peroneus Longu>
Peroneus brevis: Fibular curto; Court fibulaire; PerBrev; RPB>
Gastrocnemius: RGAS>; Gastroc; R Gastrocnemius>; L Gastrocnemius<; Gastrocnêmio; RJUM>; Gemelos
Gastrocnemius medialis: MG; RMG>; LMG<; MED. GASTRO RT>; Gastrocnêmio Medial; Jumeau interne; GasMed
Gastrocnemius medialis: R GASTROCNEMIUS MEDIAL HEAD>; Gemelo interno; Gemello mediale; med_gas_r>
Gastrocnemius medialis: Gastrocnemius Me; Gastrocnemius M; RGASM>; MGAS; L Jum Int<; Gêmeo medial
Gastrocnemius lateralis: R_GL>; L_GL<; LG; RLG>; LLG<; LAT. GASTRO LT<; Jumeau externe; GasLat
Gastrocnemius lateralis: Gastrocnemius La; R Gastroc L>; Gastrocnemio laterale dx>; RGL>; RLGAS>
Soleus: SOL; LSOL<; EMG_L_Soleus<; Sóleo; Soléaire; Soleo: EMG 4; SOLEUS RT>; Voltage.RSOL>; SOLR>
Soleus: Soleus (uV); EMGSoleus; M. soleus rechts>; Soleus_MVC; sEMG Soleus; Sensor 3 - Soleus; SOL1
Gastrocnemius: M. gastrocnemius rechts>
Erector spinae: LUMBAR ES RT>; THORACIC ES LT<
Cervical erector spinae: CERVICAL PS RT>
Triceps surae: Calf; Tríceps sural; Panturrilha direita>; Wade links<
Extensor digitorum longus: EDL; Extensor longo dos dedos
Extensor hallucis longus: REHL>; Ext Hall Long
Upper trapezius: UPPER TRAP. RT>; Trap_sup.EMG6; Trapézio superior; Trapezius descendens; UT; RUT>
Middle trapezius: Mid Trap; Trapézio médio; Trapezius transversus; Trapèze moyen
Lower trapezius: Trap_inf.EMG7; LOWER TRAP. LT<; Trapecio inferior; Trapezius ascendens
Anterior deltoid: Delt_ant.EMG1; ANT.DELTOID RT>; Deltoide anterior; Deltoïde antérieur; AntDelt
Middle deltoid: Delt_med.EMG2; MID DELT. LT<; Deltoide médio; Deltoideus medius; Lateral deltoid
Posterior deltoid: Delt_post.EMG3; Deltoide posteriore; RPostDelt>
Pectoralis major: Pec.IM EMG12; PECT. MAJOR RT>; Peitoral maior; Grand pectoral; Gran pettorale
Latissimus dorsi: Gd_dors.IM EMG13; LAT.DORSI LT<; Grande dorsal; Dorsal ancho; Latíssimo do dorso
Serratus anterior: Gd_dent.EMG8; Serrátil anterior; SERRATUS ANT. RT>
Infraspinatus: Infra.EMG10; Infraespinal; Infra-épineux; Sottospinato
Supraspinatus: Supra.EMG9; Supraespinhal
Biceps brachii: BICEPS BR. RT>; Bíceps braquial; Biceps brachial; Bicipite brachiale; BB; LBB<
Triceps brachii: Triceps; Triceps.EMG5; Tríceps braquial; Trizeps; Voltage:RTRI~2>
Triceps brachii lateral head: LAT. TRICEPS RT>; Triceps lat; Tríceps cabeça lateral
Brachioradialis: Braquiorradial; BRACHIORAD. LT<; Brachio-radial; BRD
Flexor carpi radialis: FCR; Flexor radial do carpo; Fléchisseur radial du carpe
Flexor carpi ulnaris: RFCU>; Flexor ulnar do carpo; Flexor Carpi Uln
Extensor carpi radialis: ECR; ECRB_L<; Extensor Carpi Radialis Longus; Estensore radiale del carpo
Extensor digitorum: EDC; Extensor comum dos dedos; Extensor digitorum communis
First dorsal interosseous: FDI; Primeiro interósseo dorsal; 1st dorsal interosseous
Abductor pollicis brevis: APB; Abdutor curto do polegar; Court abducteur du pouce
Rectus abdominis: Retto Addominale: EMG 1; Reto abdominal; RECT.ABDOM.UP. RT>; Grand droit; RRA>
External oblique: EXT.OBLIQUE LT<; Oblíquo externo; Oblicuo externo; REO>; Obliquus externus
Internal oblique: Int Obl; Oblíquo interno esquerdo<
Transversus abdominis: TrA; Transverso do abdome; Transverse de l'abdomen
Erector spinae: ES; R ES L3>; Eretor da espinha; Paravertebral; LES<; Erector spinae L1; Spinale
Multifidus: Multífido; MULTIFIDUS LT<; Multifidus L5 right>
Sternocleidomastoid: SCM; LSCM<; Esternocleidomastóideo; Sterno-cléido-mastoïdien; ECOM
Masseter: Masseter; Masséter droit>; Masetero izquierdo<; RMASS>
Temporalis: Temporal anterior; Temporalis L<
Suprahyoids: EMG submental; Supra-hióideos
Zygomaticus major: EMG_zyg; Zigomático maior
Pelvic floor: Pelvic floor; Assoalho pélvico; PFM; Beckenboden; Plancher pelvien; Períneo
"""
NO_MUSCLES = """
Fz; Fx1; My2; FP1_FZ; F1X; Force.Fz1; LHEE; RTOE; LANK; RKNE; LTHI; LASI; RPSI; SACR; C7; T10; STRN
CLAV; RBAK; LSHO; RELB; LWRA; RFIN; LFHD; L_FCC; R_FM1; Sync; Trigger; Status; Time; Frame; Sample
GRF; LGRF; R_GRF; GRF_z; ground_force_vx; R GRF vertical; Pin 1; EMG; EMG 12; EMG1; ch3; Channel_08
CH4 Input; Voltage.1; Sensor 12.IM EMG12; AD 1; AI0; A1; DA 2; IO 3; EXG1; Nothing; Unused; Spare
N/A; Aux 1; Ref; Ground; ECG; EKG; EOG left; EEG Fpz-Cz; Resp; Temp; Temperature; Temp rectal; Flow
Knee angle; R Knee Flexion; Flexo-Extension; Hip abduction; Hip adduction; Gonio; Foot switch; LFSW
L Heel; R Toe; Soleus ACC X; Tibiale Anteriore: ACC.X 3; Biceps force; Quadriceps torque; Gyro Z
Soleus length; Tibia acc; Pressure; Speed; Belt; Position; Load; Left; Right; L; R; Lateral; Lat
Medial; Anterior; Flexor; Extensor; Forearm 1; Data; Signal; Test; Raw; Channel A; Cinematica; Mic
Pectoralis minor; Gluteus minimus; Rectus capitis; Flexor hallucis brevis; Extensor indicis; Stim
Peroneus tertius; PORT3_CHN1; TEST_EMG_CH1_24BIT_CAL; EMG_Start; EMG_End; Dev1/ai3; Label; Event
Rest; Task; Set; Step; Gait; Stride; Side; Ramp; Real; Star; Left leg; Right arm; Delsys; Total; Red
"""


def listed(text):
    return [label for line in text.strip().splitlines() for label in line.split("; ")]


def read(*labels):
    return namings([(label,) for label in labels])


def summary(naming):
    mark = {"left": "<", "right": ">", "": ""}[naming.side]
    return naming.muscle + mark + ("!" if naming.is_inferred else "?" if naming.choices else "")


CASES = [
    (label.rstrip("<>"), muscle + label[len(label.rstrip("<>")) :])
    for muscle, _, labels in (line.partition(": ") for line in ALONE.strip().splitlines())
    for label in labels.split("; ")
]


def test_a_label_alone_gives_its_muscle_and_side():
    found = {label: summary(*read(label)).rstrip("!") for label, _ in CASES}
    assert len(CASES) > 300
    assert not {label: found[label] for label, meant in CASES if found[label] != meant}


@pytest.mark.parametrize("company", [(), ("R Soleus", "R Rectus femoris", "R Deltoid", "R ES")])
def test_what_is_no_muscle_stays_unnamed(company):
    labels = listed(NO_MUSCLES)
    if company:  # among such muscles, these are abbreviations in use
        labels = [label for label in labels if label not in ("AD 1", "DA 2", "IO 3")]
    found = {label: summary(read(label, *company)[0]) for label in labels}
    assert not {label: said for label, said in found.items() if said}


@pytest.mark.parametrize(
    ("labels", "meant"),
    [
        ("TA", "?"),
        ("R_TA; L_TA", ">?; <?"),
        ("TA; SOL", "Tibialis anterior!; Soleus"),
        ("TA; RA; EO", "Transversus abdominis!; Rectus abdominis; External oblique"),
        ("TA; Masseter", "Temporalis!; Masseter"),
        ("ES; RF; TA; SOL", "Erector spinae; Rectus femoris; Tibialis anterior!; Soleus"),
        (
            "R Tib Ant; LTA; SOL; ES",
            "Tibialis anterior>; Tibialis anterior<!; Soleus; Erector spinae",
        ),
        ("RF; TA; RA", "Rectus femoris; ?; Rectus abdominis"),
        ("LTIB", "Tibialis anterior<!"),
        ("BIC", "?"),
        ("LBIC; LSOL", "Biceps femoris<!; Soleus<"),
        ("BIC; TRI", "Biceps brachii!; Triceps brachii"),
        ("Biceps; Triceps", "Biceps brachii; Triceps brachii"),
        ("Biceps; Soleus", "Biceps femoris!; Soleus"),
        ("Deltoid; Biceps; Soleus", "Deltoid; ?; Soleus"),
        ("Triceps; Soleus; RF", "?; Soleus; Rectus femoris"),
        ("ST; Deltoid; Infraspinatus", "?; Deltoid; Infraspinatus"),
        ("GM; RF", "?; Rectus femoris"),
        ("GM; GL; RF", "Gastrocnemius medialis!; Gastrocnemius lateralis; Rectus femoris"),
        ("GM; SOL", "Gastrocnemius medialis!; Soleus"),
        ("GM; MG; GMED", "Gluteus maximus!; Gastrocnemius medialis; Gluteus medius"),
        ("GM; MG; SOL", "?; Gastrocnemius medialis; Soleus"),
        ("Voltage.LGAS", "?"),
        ("Voltage.LGAS; Voltage.RGAS", "Gastrocnemius<; Gastrocnemius>"),
        ("LGAS; MGAS", "Gastrocnemius lateralis!; Gastrocnemius medialis"),
        ("LGAS; LSOL", "Gastrocnemius<!; Soleus<"),
        ("Gastrocnemius L; Gastrocnemius M", "Gastrocnemius lateralis!; Gastrocnemius medialis"),
        ("Gastrocnemius L; Gastrocnemius R", "Gastrocnemius<; Gastrocnemius>"),
        ("Sóleo D", "Soleus?"),
        ("Sóleo D; Sóleo E", "Soleus>!; Soleus<!"),
        ("Sóleo E; Reto femoral E", "Soleus<!; Rectus femoris<!"),
        ("DSOL; GSOL", "Soleus>!; Soleus<!"),
        ("VLD; VLE; TAD", "Vastus lateralis>!; Vastus lateralis<!; Tibialis anterior>!"),
        ("G_VL; D_VL", "Vastus lateralis<!; Vastus lateralis>!"),
        ("SOL re; SOL li", "Soleus>!; Soleus<!"),
        ("Soleus B; Soleus C; Soleus D; Soleus E", "Soleus; Soleus; Soleus; Soleus"),
        ("LGRF; LJUM; RJUM", "Gluteus maximus<!; Gastrocnemius<; Gastrocnemius>"),
        ("AD; PD; UT", "Anterior deltoid!; Posterior deltoid!; Upper trapezius"),
        ("AD 1; AD 2; AD 3; Deltoid", "; ; ; Deltoid"),
        ("PL; SOL", "Peroneus longus!; Soleus"),
        ("PL; FCR", "Palmaris longus!; Flexor carpi radialis"),
    ],
)
def test_a_doubt_is_settled_by_the_others_and_told_or_else_left_as_a_choice(labels, meant):
    """ "!" is told to the user, and "?" is left to them."""
    assert "; ".join(map(summary, read(*labels.split("; ")))) == meant


@pytest.mark.parametrize(
    ("texts", "meant"),
    [
        (("LJUM", "L Jum Int"), "Gastrocnemius medialis<"),
        (("EMG 3", "Left Soleus"), "Soleus<"),
        (("Soleus", "right"), "Soleus>"),
        (("Gastrocnemius Me", "Gastrocnemius Medialis, left"), "Gastrocnemius medialis<"),
        (("LSOL", "R Soleus"), "Soleus?"),
        (("RSOL", "L Soleus"), "Soleus?"),
        (("R Soleus", "R Rectus femoris"), ">?"),
    ],
)
def test_a_description_adds_to_the_name_and_a_clash_is_a_choice(texts, meant):
    assert summary(*namings([texts])) == meant


@pytest.mark.parametrize("side", ["", "R ", "Left "])
def test_every_name_reads_as_itself_and_never_as_another_when_cut_to_16_letters(side):
    for name in MUSCLES:
        whole = read(side + name.upper())[0]
        assert (whole.muscle or whole.choices[0][0]) == name
        cut = read((side + name)[:16])[0]
        assert not cut.muscle or are_kin(cut.muscle, name), name
        assert side or not cut.side, name


def test_the_tables_agree():
    spelt = {name for names in BY_TERMS.values() for name in names}
    assert spelt == set(MUSCLES) >= {n for found in BY_ABBREVIATION.values() for n, _ in found}
    assert set().union(*BY_TERMS) <= set().union(*STEMS.values())
    assert {muscle.part_of for muscle in MUSCLES.values()} <= {"", *MUSCLES}


def test_stored_and_typed_muscles():
    assert muscle_named("tibial anterior") is MUSCLES["Tibialis anterior"]
    assert [muscle_named(text) for text in ("TA", "GM", "Biceps", "Mine", "")] == [None] * 5
    found = muscles_named(["TA", "GL", "Mine", ""])
    assert [m and m.name for m in found] == [
        "Tibialis anterior",
        "Gastrocnemius lateralis",
        None,
        None,
    ]


@given(st.lists(st.text("lrdegmtabsoLRGM _.1é(", max_size=60), max_size=4))
def test_any_labels_can_be_read(labels):
    assert len(read(*labels)) == len(labels)
