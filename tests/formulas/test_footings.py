"""The whole checks of spread and strip footings, step by step."""

from math import hypot, pi, sqrt

import pytest
from support.footings import steps
from support.formulas import ABSENT, KG_CM2, G, assert_refuses, assert_steps, assert_warns, bar, case, edge, tan

import xlgeo

SAND = {"H": 30, "gamma": 20, "phi": 30, "Dr": 0.8, "E": 30000, "nu": 0.3}
CLAY = {"H": 30, "gamma": 20, "cu": 60, "phi": 25, "Eu": 15000, "mv": 1e-4}
# Concrete as heavy as the soil: the footing and its fill weigh 20 kPa, or 80 kN.
PAD = {"P": 420, "B": 2, "L": 2, "Df": 1, "h": 0.5, "a": 0.5, "gamma_c": 20, "estratos": [SAND], "naf": "NO"}
NTC, EC7 = PAD | {"FR": 0.7}, PAD
SLAB = NTC | {"fc": 25, "fy": 400, "FCarga": 1.5, "rec": 0.0746, "varilla": 8}  # d = 0.4
WALL = {"L": None, "P": 210}
NET = 20 * (18.4011 * (1 + tan(30)) - 1) + 20 * 22.4025 * 0.6
UNDRAINED = 1.2 * (pi + 2)
STRIP = {"L": 6, "B": 1.2, "Df": 0.8, "h": 0.3, "bw": 0.3, "hw": 0.6, "wm": 60, "fc": 25, "fy": 412, "qa": 150}
STRIP |= {"estratos": [{"H": 3, "gamma": 16, "E": 5000, "nu": 0.3}], "barras": 6, "gamma_c": 24, "rec": 0.04}
LINE_LOAD = 60 + 24 * 0.54 + 8 * 0.9


def over(upper, depth, lower):
    """`lower` begins at that depth under the base."""
    return [upper | {"H": 1 + depth}, lower]


def ending(depth, soil=SAND):
    return [soil | {"H": 1 + depth}]


def bulging(middle):
    return {"x": [0, 3, 6], "expansion": [0.01, 0.02 + middle, 0.03]}


BY_HAND = [
    case(
        "REV_ZAPATA_NTC",
        NTC,
        FS_capacidad=(NET + 20) * 4 / 500,
        Qn=1.4 * 462.5 + 1.1 * 37.5 - 80,
        r_deslizamiento=0,
        r_factores=1,
        estado_giro="NO APLICA",
        V_volteo=0,
        qmax_contacto=ABSENT,
        Be=ABSENT,
        Le=ABSENT,
        r_capacidad_max=ABSENT,
        V_smin=ABSENT,
        c_eq=ABSENT,
        FS_deslizamiento=ABSENT,
    ),
    case(
        "REV_ZAPATA_NTC",
        NTC | {"MB": 20, "HB": 10, "ML": -30, "HL": 70},
        MsB=30,
        MsL=40,
        Be=1.88,
        Le=1.84,
        qmax_contacto=125 + 0.75 * 70,
        V_volteo=1.4 * 40,
    ),
    case(
        "REV_ZAPATA_NTC",
        NTC | {"MB": 40, "ML": 10, "L": 4, "MBq": -90, "MLq": 15},
        MsB=-50,
        MsL=25,
        f_perm=hypot(40, 10) / hypot(50, 25),
        V_volteo=1.4 * 90 - 0.9 * 40,
    ),
    case("REV_ZAPATA_NTC", NTC | {"Pq": -100, "HB": 10}, V_smin=400, V_desest=140, Q=500),
    case("REV_ZAPATA_NTC", NTC | {"P": -20, "Pq": 100}, QFc=1.4 * 142.5 - 18 + 1.1 * 37.5, V_estab=72, V_desest=28),
    case(
        "REV_ZAPATA_NTC",
        NTC | {"naf": 0.5, "HB": 10},
        eB=10 / (500 - 2 * G),
        qact_min=450 / 2 / (2 - 28 / (450 - 2 * G)),
    ),
    case("REV_ZAPATA_NTC", NTC | {"naf": -0.5}, V_estab=450, V_desest=(4 + 0.125) * G),
    case("REV_ZAPATA_NTC", NTC | {"HB": 499.7, "MB": -499.7}, r_capacidad_max=99),
    case("REV_ZAPATA_NTC", NTC | WALL | {"MB": 25}, Be=1.8, V_volteo=35, Ap=0.5, Le=ABSENT, qmax_contacto=ABSENT),
    # The failure zone is 1.4 m deep. A stiffer clay counts up to 1.5 times the first, and a sand not at all.
    case(
        "REV_ZAPATA_NTC",
        NTC | {"estratos": over(CLAY, 0.7, CLAY | {"cu": 70})},
        Hz=1.4,
        Hz_1=0.7,
        Hz_2=0.7,
        c_eq=65,
        c_ext_2=ABSENT,
    ),
    case("REV_ZAPATA_NTC", NTC | {"estratos": over(CLAY, 0.7, CLAY | {"cu": 76})}, c_eq=68, c_sup_2=60, c_ext_2=66.6),
    case(
        "REV_ZAPATA_NTC",
        NTC | {"estratos": [*ending(0.16, CLAY), CLAY | {"H": 0.24, "cu": 70}, CLAY | {"cu": 90}], "L": 4},
        c_sup_3=66,
        c_ext_3=66 * (6.64 + 6.7) / 2 / (5.14 * 1.1),
    ),
    case("REV_ZAPATA_NTC", NTC | {"estratos": over(CLAY, 0.7, SAND)}, c_eq=60, Hz_2=ABSENT),
    case(
        "REV_ZAPATA_NTC",
        NTC | {"estratos": over(SAND, 0.5, SAND | {"gamma": 16, "phi": 34})},
        Hb_2=1.5,
        phi_eq=30,
        gamma_eq=16 + 2 / 3.17057,
    ),
    case("REV_ZAPATA_NTC", NTC | {"estratos": over(SAND | {"gamma": 16}, 0.5, SAND)}, gamma_eq=19),
    case("REV_ZAPATA_NTC", NTC | {"estratos": over(SAND, 3, CLAY), "L": 4}, zs_2=3, Bz_2=5, Lz_2=4 * (1 + 0.375)),
    case("REV_ZAPATA_NTC", NTC | {"estratos": over(SAND, 6.9, CLAY)}, zs_2=6.9),
    # The effective area is 0.69 of the base: 30 % of the way from 0.7 to two thirds.
    case("REV_ZAPATA_NTC", NTC | {"MB": 155, "sa": 0.05}, f_e=0.3, B_s=2 - 0.186, q_serv=250 / 1.814),
    case(
        "REV_ZAPATA_NTC",
        NTC | {"ML": 200, "sa": 0.05, "giro_adm": 0.01},
        L_s=1.2,
        e_rel=0.2,
        f_despegue=2 / (27 * 0.2 * 0.36),
    ),
    case(
        "REV_ZAPATA_NTC",
        NTC | {"MB": 160, "giro_adm": 0.01},
        f_despegue=ABSENT,
        giro=120 * 0.91 / 30000 / (16 / (3 * pi)) ** 0.75,
        giro_largo=ABSENT,
    ),
    case("REV_ZAPATA_NTC", NTC | {"giro_adm": 0.01}, r_giro=0),
    case("REV_ZAPATA_NTC", NTC | {"P": 10, "h": 0.1, "gamma_c": 12, "a": 2, "sa": 0.05, "presion": "NETA"}, q_serv=0),
    case(
        "REV_ZAPATA_NTC",
        SLAB,
        d=0.4,
        q_propia=20,
        Pu_pz=630,
        qu_pz=157.5,
        Vu_pz=157.5 * 3.19,
        vuelo_B=0.75,
        la_B=0.6754,
        cb_B=0.0873,
        f_banda_B=ABSENT,
        Mu_sup_B=ABSENT,
    ),
    case("REV_ZAPATA_NTC", SLAB | {"naf": 0.5}, q_propia=20 - G / 2),
    case(
        "REV_ZAPATA_NTC", SLAB | {"MB": 100, "ML": 90}, qu_pz=157.5 * 0.3, MuB_pz=150, MuL_pz=135, qnu_B=1.5 * 180
    ),  # 70 % faded, at e/B + e/L = 0.19
    case("REV_ZAPATA_NTC", SLAB | {"MB": 95, "FCarga": 1.5}, qnu_sup_B=18 - 112.5 * (1 - 3 * 142.5 / 450)),
    case("REV_ZAPATA_NTC", SLAB | {"P": -20}, Pu_pz=30, peso_acero=0.785 * 4 * 18 * 2),
    case(
        "REV_ZAPATA_NTC", SLAB | {"L": 4, "aL": 1}, f_banda_B=4 / 3, vuelo_L=1.5, f_banda_L=ABSENT, area_cimbra=6 + 1.5
    ),
    # Bars at just the widest spacing are within it, so that only their area counts.
    case("REV_ZAPATA_NTC", SLAB | {"armado": "#8 @ 45"}, r_armado=9 * 0.45 / bar(8)),
    case("REV_ZAPATA_NTC", SLAB | {"a": 1.62}, r_punzonamiento=0),
    case("REV_ZAPATA_NTC", SLAB | {"a": 1.58}, b0_pz=4 * 1.98),
    case("REV_ZAPATA_NTC", SLAB | {"a": 1.9}, la_B=ABSENT, Vu_B=0),
    case("REV_ZAPATA_NTC", SLAB | WALL, peso_acero=0.785 * 9 * 2, Mu_B=157.5 * 0.75**2 / 2, f_banda_B=ABSENT),
    case("REV_ZAPATA_NTC", SLAB | {"norma": "EC2"}, la_B=0.6754 + 0.5 - 0.1492, remate_B="GANCHO", ld_B=ABSENT),
    case(
        "REV_ZAPATA_NTC",
        SLAB | {"norma": "NTC2023"},
        b0_min_pz=3.6,
        vuv_min_pz=157.5 * 3.19 / 1440,
        vlim_min_pz=0.75 * 0.85 * sqrt(2 / 2.6),
        As_min_pz=ABSENT,
    ),
    # The RCDF's wide member needs M/Vd ≤ 2, which is an overhang of up to five depths.
    *(
        case("REV_ZAPATA_NTC", SLAB | {"norma": "RCDF", "B": B, "L": B}, vc_B=share * sqrt(20 * KG_CM2))
        for B, share in ((4.4, 0.5), (4.6, 0.2 + 21 * sqrt(25 * KG_CM2) / 400))
    ),
    case(
        "REV_ZAPATA_NTC",
        SLAB | {"armado": "B: #6 @ 8; L: 30 #5 @ 5"},
        db_L=0.015875,
        cb_B=0.04,
        sep_col_L=(2 - 0.1492 - 0.015875) / 29,
        As_col_L=30 * bar(5),
    ),
    *(
        case("REV_ZAPATA_NTC", SLAB | {"P": -20, "h": h, "rec": 0.07}, psi_sup_B=psi)
        for h, psi in ((0.36, 1), (0.38, 1.3))
    ),
    case("REV_ZAPATA_EC7", EC7 | {"HB": 30}, FS_deslizamiento=400 * tan(30) / (1.1 * 40.5), V_cpmin=ABSENT),
    case(
        "REV_ZAPATA_EC7",
        EC7 | {"estratos": [CLAY | {"phi": None}]},
        FS_capacidad=4 * (60 * UNDRAINED + 20) / (1.4 * 675),
        r_deslizamiento=0,
        FS_deslizamiento=ABSENT,
        phi_d=ABSENT,
        r_totales_u_max=ABSENT,
    ),
    case(
        "REV_ZAPATA_EC7",
        EC7 | {"estratos": [CLAY | {"phi": None}], "naf": 0.99},
        r_totales_u_max=1.4 * 675 / (4 * (60 * UNDRAINED + 20)),
    ),
    case(
        "REV_ZAPATA_EC7",
        EC7 | {"MB": 100, "MBq": -250, "Pq": -60, "psi2": 0.8},
        V_k=440,
        MdB_k=150,
        V_cp=500,
        MdB_cp=100,
        V_cpmin=452,
        r_excentricidad=1.5 * 150 / 440,
    ),
    case(
        "REV_ZAPATA_EC7",
        EC7 | {"MB": 100, "MBq": -20, "Pq": 60, "psi2": 0.5},
        V_k=500,
        MdB_k=100,
        V_cp=530,
        V_cpmin=500,
        V_volteo=110,
    ),
    case("REV_ZAPATA_EC7", EC7 | {"MB": 40, "MBq": -250, "psi2": 0.8}, MdB_cp=160, V_volteo=375 - 36),
    case("REV_ZAPATA_EC7", EC7 | {"P": -0.5, "Pq": 0.5}, Vd_max=108 - 0.5 + 0.75, Vd_min=80 - 0.675),
    case(
        "REV_ZAPATA_EC7",
        EC7 | {"enfoque": "DA1", "gamma_G": 1.5, "gamma_phi": 1.4, "gamma_Q": 1.7, "gamma_Q2": 1.2},
        coef_G=1.5,
        coef_G_c2=1,
        coef_phi=1,
        coef_phi_c2=1.4,
        coef_Q=1.7,
        coef_Q_c2=1.2,
    ),
    case("REV_ZAPATA_EC7", EC7 | {"gamma_Gf": 0.8, "gamma_G": 1, "MB": 50}, V_estab=400, V_volteo=50),
    # Half a metre down, the load covers 2.5 × 2.5 m, and the water lightens both the overburden and that soil.
    case(
        "REV_ZAPATA_EC7",
        EC7 | {"estratos": over(SAND, 0.5, CLAY | {"phi": None}), "naf": 0},
        Vz_max_2=1.35 * (500 - 4 * G) + 2.25 * (20 - G),
        dq_z_max_2=(20 - G) / 2,
        Rd_u_max_2=6.25 * (60 * UNDRAINED + 20 - G) / 1.4,
        r_totales_u_max_2=ABSENT,
    ),
    case(
        "REV_ZAPATA_EC7",
        EC7 | {"estratos": over(SAND | {"phi": 36}, 1, SAND)},
        Rd_d_max_2=9 * (40 * 18.4011 * 1.5 + 30 * 20.0931 * 0.7 - 20) / 1.4,
    ),
    # The drained base slides once H passes (V + A c cot φ) tan φ, and never takes more than 0.85 of that load.
    *(
        case("REV_ZAPATA_EC7", EC7 | {"estratos": [SAND | soil], "HB": H / 1.35, "MB": -H / 1.35}, r_capacidad_min=99)
        for soil, H in (({"c": 5}, 310), ({"phi": 45}, 427))
    ),
    *(
        case("REV_ZAPATA_EC7", EC7 | {"estratos": [SAND | soil], "HB": H / 1.35, "MB": -H / 1.35}, Vc_d_min=load)
        for soil, H, load in (({"c": 5}, 307, 500 + 20 / tan(30)), ({"phi": 45}, 423, 500))
    ),
    case(
        "REV_CORRIDA",
        STRIP,
        w=LINE_LOAD,
        vuelo=0.45,
        tramo=0.3,
        p_losa=15.2,
        r_equilibrio=0,
        q=LINE_LOAD / 1.2,
        vol_excavacion=5.76,
        area_cimbra=10.8 + 1.08,
        d=0.9 - 0.049525 - 0.0127,
        n_inf=2,
        sep_col_inf=0.3 - 0.09905 - 0.0254,
        d_losa=0.25365,
        As_temp=2.7,
        sep_temp=0.45,
        peso_losa=0.785 * (5.4 + 3 * 2.7) * 7.2,
        peso_trabe=0.785 * 6 * (4 * bar(8) + bar(3) * 2.08 / (0.837775 / 2 // 0.01 / 100)),
        Vcr_losa=0.75 * 0.66 * (5.4 / 2536.5) ** (1 / 3) * 5000 * 0.25365,
        Mu_colg=ABSENT,
        uso_separacion_inf=0.0508 / 0.17555,
    ),
    case(
        "REV_CORRIDA",
        STRIP | {"B": 2.3, "cargas": {"x": [4], "P": [100]}, "f_agr": 1},
        tramo=0.5,
        r_equilibrio=100 / (100 + 6 * (LINE_LOAD + 1.1 * 15.2)) / 3,
        Lef=6 - 200 / (100 + 6 * (LINE_LOAD + 1.1 * 15.2)),
        dist_agr_sin=ABSENT,
    ),
    case(
        "REV_CORRIDA",
        STRIP | {"armado": "inf: 3 #6; sup: 9 #12; est: #3 @ 4; losa: #4 @ 20; colg: #6 @ 20"},
        As_col_inf=3 * bar(6),
        d=0.831425,
        d_losa=0.26 - 0.009525,
        uso_armado_inf=1.4 / 412 * 3000 * 0.831425 / (3 * bar(6)),
        uso_armado_sup=9 * bar(12) / (3000 * 0.831425) / (0.85 * 21.25 / 412 * 3 / 8.06),
        uso_armado_est=0.08 / 0.831425,
    ),
    case(
        "REV_ZAPATA_EC7",
        EC7 | {"estratos": over(SAND, 0.5, CLAY | {"phi": None})},
        r_estrato=1.4 * (675 + 45) / (6.25 * (60 * UNDRAINED + 20)),
    ),
    case("REV_ZAPATA_EC7", EC7 | {"MB": 0.5, "MBq": 0.5, "ML": 20, "MLq": 10}, MdB=1.425, MdL=42),
    case("REV_ZAPATA_EC7", EC7 | {"P": -79.5, "ML": 0.1}, eL_k=0.2, r_excentricidad=0.3),
    case("REV_ZAPATA_NTC", NTC | {"MB": 25, "ML": 25}, qmax_contacto=125 + 0.75 * 50),
    case("REV_ZAPATA_NTC", NTC | {"ML": 1, "P": -20}, V_volteo=1.4, r_equilibrio=(28 + 1.4) / 72),
    case("REV_ZAPATA_EC7", EC7 | {"P": -79.5, "MB": 0.1}, eB_k=0.2),
    case("REV_ZAPATA_NTC", NTC | {"P": 0.5}, QFc=1.4 * 43 + 1.1 * 37.5),
]
WARNINGS = [
    edge("REV_ZAPATA_EC7", EC7, "se levanta", gamma_G=1, P=(-79.5, -80.5)),
    *(edge("REV_ZAPATA_EC7", EC7, "se voltea", gamma_G=1, **{M: (499, 499.7)}) for M in ("MB", "ML")),
    edge("REV_ZAPATA_EC7", EC7, "Gran excentricidad", gamma_G=1, MB=(332, 335)),
    edge("REV_ZAPATA_EC7", EC7, "no interviene", phi_cv=5, estratos=([SAND], [CLAY | {"phi": None}])),
    edge(
        "REV_ZAPATA_EC7",
        EC7,
        "prefabricada no",
        prefabricada=True,
        estratos=([SAND | {"phi": 1}], [CLAY | {"phi": None}]),
    ),
    edge("REV_ZAPATA_EC7", EC7, "1.5 anchos", estratos=(ending(3), ending(2.9))),
    *(
        edge("REV_ZAPATA_EC7", EC7, "deslizamiento", estratos=[CLAY | {"phi": None}], **{H: (0, 0.5)})
        for H in ("HB", "HL", "HBq", "HLq")
    ),
    edge(
        "REV_ZAPATA_EC7",
        EC7,
        "corto plazo",
        estratos=([SAND | {"Dr": None, "phi": 28}], [SAND | {"Dr": None, "phi": 27.9}]),
    ),
    edge(
        "REV_ZAPATA_EC7", EC7, "corto plazo", estratos=([SAND | {"Dr": None, "c": 0}], [SAND | {"Dr": None, "c": 0.5}])
    ),
    # The net design load, 595 kN, times 1.4, spreads over (2 + z)² against 20 (1 + z): 2.9 at z = 0.83, and 1 at 1.83.
    edge(
        "REV_ZAPATA_EC7",
        EC7,
        "largo plazo",
        estratos=(over(SAND, 0.85, CLAY | {"phi": None}), over(SAND, 0.78, CLAY | {"phi": None})),
    ),
    edge(
        "REV_ZAPATA_EC7",
        EC7,
        "corto plazo",
        estratos=(over(SAND, 1.87, CLAY | {"cu": None}), over(SAND, 1.8, CLAY | {"cu": None})),
    ),
    # By the NTC, 608.75 kN against 0.7 of the overburden, at z = 1.88.
    edge("REV_ZAPATA_NTC", NTC, "resistencia y el peso", estratos=(ending(1.92), ending(1.85))),
    edge("REV_ZAPATA_NTC", NTC, "zona de falla", estratos=(ending(3.18), ending(3.16))),
    # Of 125 kPa, 17.2 are left at 3.48 m and 18.4 at 3.35 m, against 4 (1 + z).
    edge("REV_ZAPATA_NTC", NTC, "la deformabilidad", sa=0.05, estratos=(ending(3.48), ending(3.35))),
    edge("REV_ZAPATA_NTC", NTC, "la compresibilidad", sa=0.05, estratos=([SAND | {"cu": 50}], [SAND | {"cu": 49}])),
    edge(
        "REV_ZAPATA_NTC",
        NTC,
        "la compresibilidad",
        sa=0.05,
        estratos=([SAND | {"cu": 80, "nu": 0.49}], [SAND | {"cu": 80, "nu": 0.5}]),
    ),
    edge("REV_ZAPATA_NTC", NTC, "un ancho bajo", MB=20, giro_adm=0.01, estratos=(ending(2), ending(1.9))),
    edge(
        "REV_ZAPATA_NTC",
        NTC,
        "pasa de dos anchos)",
        MB=20,
        giro_adm=0.01,
        metodo="ESTRATO",
        estratos=(ending(4), ending(4.1)),
    ),
    edge(
        "REV_ZAPATA_NTC",
        NTC,
        "por consolidación",
        MB=20,
        giro_adm=0.01,
        estratos=(over(SAND, 2, CLAY), over(SAND, 1.9, CLAY)),
    ),
    edge("REV_ZAPATA_NTC", NTC, "se revisa con cu", estratos=([CLAY | {"phi": 0}], [CLAY | {"phi": 1}])),
    edge("REV_ZAPATA_NTC", NTC, "La c del", estratos=([SAND | {"c": 0}], [SAND | {"c": 0.5}])),
    edge("REV_ZAPATA_NTC", NTC, "La c del", estratos=([SAND | {"c": 20, "phi": 0}], [SAND | {"c": 20, "phi": 1}])),
    edge("REV_ZAPATA_NTC", NTC, "licue", sismo=True, estratos=([SAND | {"Dr": 0.35}], [SAND | {"Dr": 0.34}])),
    edge("REV_ZAPATA_NTC", NTC, "licue", sismo=True, estratos=([SAND | {"N": 10}], [SAND | {"N": 9}])),
    edge("REV_ZAPATA_NTC", NTC, "licue", sismo=True, estratos=[SAND | {"Dr": 0.66}], naf=(20, 19.9)),
    edge("REV_ZAPATA_NTC", NTC, "licue", sismo=True, estratos=over(SAND | {"Dr": 0.66}, 5, SAND), naf=(6, 5.9)),
    edge(
        "REV_ZAPATA_NTC",
        NTC,
        "licue",
        sismo=True,
        estratos=(over(SAND, 19, SAND | {"Dr": 0.3}), over(SAND, 18.9, SAND | {"Dr": 0.3})),
    ),
    edge("REV_ZAPATA_NTC", SLAB, "sismo no", sismo=True, norma=("RCDF", "ACI2019")),
    edge("REV_ZAPATA_NTC", SLAB, "cuelga", P=-20, armado=("#6 @ 20; sup: #6 @ 20", "#6 @ 20")),
    edge("REV_ZAPATA_NTC", SLAB | WALL, "no se revisan", armado=("#6 @ 20", "B: #6 @ 20; L: #4 @ 20")),
    edge("REV_ZAPATA_NTC", SLAB, "difícil de colar", armado=("#6 @ 7.5", "#6 @ 7.4")),
    edge("REV_ZAPATA_NTC", SLAB, "difícil de colar", armado=("#6 @ 4.3", "#6 @ 4.5")),
    edge("REV_ZAPATA_NTC", SLAB, "no caben", armado=("#6 @ 4.5", "#6 @ 4.3")),
    # A #8 needs 0.739 m straight and 0.373 m with a hook.
    edge("REV_ZAPATA_NTC", SLAB, "gancho estándar", a=(0.36, 0.38)),
    edge("REV_ZAPATA_NTC", SLAB, "gancho estándar", a=(1.12, 1.1)),
    edge("REV_ZAPATA_NTC", SLAB, "ni con gancho", a=(1.1, 1.12)),
    edge("REV_ZAPATA_NTC", SLAB, "patilla", norma=("ACI2019", "EC2")),
    *(edge("REV_ZAPATA_NTC", SLAB, "octavos", norma="EC2", varilla=(6, size)) for size in (8, 10)),
    edge("REV_ZAPATA_EC7", EC7, "para el Eurocódigo 2", fc=25, fy=400, norma=("EC2", "ACI2019")),
    edge("REV_ZAPATA_EC7", EC7, "menos exigentes", gamma_Gf=(0.95, 1.05)),
    edge("REV_ZAPATA_EC7", EC7, "menos exigentes", gamma_G=(1.4, 1.3)),
    edge("REV_ZAPATA_EC7", EC7, "se voltea", gamma_G=1, P=-79.5, MB=(0.49, 0.51)),
    edge("REV_CORRIDA", STRIP, "como una viga", B=(3, 3.1)),
    edge("REV_CORRIDA", STRIP, "esa forma", centro=(bulging(0.001), bulging(0))),
    edge("REV_CORRIDA", STRIP, "esa forma", bordes=(bulging(-0.001), bulging(0))),
]
REFUSALS = [
    edge("REV_ZAPATA_NTC", NTC, "no cabe", aL=(2, 2.1)),
    *(edge("REV_ZAPATA_NTC", NTC | WALL, "corrida", **{x: (0, 0.5)}) for x in ("HL", "MLq")),
    edge(
        "REV_ZAPATA_EC7",
        EC7,
        "resistencia del estrato 2",
        estratos=(over(SAND, 6, {"H": 9, "gamma": 18}), over(SAND, 5.9, {"H": 9, "gamma": 18})),
    ),
    edge("REV_ZAPATA_EC7", EC7, "no puede superar", HB=10, phi_cv=(30, 30.5)),
    edge("REV_ZAPATA_NTC", SLAB, "no deja lugar", B=0.3, a=0.2, L=0.3, armado="4 #8", rec=(0.13, 0.14)),
    edge("REV_CORRIDA", STRIP, "ancho del alma", bw=(0.125, 0.124)),  # 2 × 49.5 + 25.4 mm
    edge("REV_CORRIDA", STRIP, "peralte de la contratrabe", h=0.2, rec=0.1, hw=(0.05, 0.04)),  # d = h/2 at 0.2445 m
    edge(
        "REV_CORRIDA",
        STRIP,
        "Falta gamma",
        estratos=(
            [{"H": 0.5, "gamma": 16}, {"H": 3, "E": 5000, "nu": 0.3}],
            [{"H": 0.4, "gamma": 16}, {"H": 3, "E": 5000, "nu": 0.3}],
        ),
    ),
]
SITE = {"estratos": [SAND], "Df": 1, "a": 0.1, "fc": 25, "fy": 412, "varilla": 3, "B_max": 1}


def test_the_smallest_footing_and_its_quantities():
    found = {name: x[0] for name, x in xlgeo.dim_zapata([{"P": 5}], **SITE, FR=0.7, h_min=0.2).items()}
    assert (found["B"], found["L"], found["h"]) == (0.6, 0.6, 0.25)  # 15 cm of depth, the cover and a bar
    assert found["peso_acero"] == pytest.approx(0.785 * 2 * 4.5 * 0.36)
    pulled = {name: x[0] for name, x in xlgeo.dim_zapata([{"P": -2}], **SITE, FR=0.7).items()}
    assert pulled["peso_acero"] == pytest.approx(0.785 * 4 * 4.5 * 0.36)


@pytest.mark.parametrize(
    ("metodo", "unused"),
    [
        ("NTC", {"psi2": 0.5}),
        ("NTC", {"enfoque": "DA3"}),
        ("NTC", {"anejo": "ES_OTRAS"}),
        ("EC7", {"presion": "NETA"}),
        ("NTC", {"relacion": 2, "corrida": True}),
    ],
)
def test_a_sizing_names_what_it_does_not_use(metodo, unused):
    site = SITE | {"cargas": [{"P": 5}], "metodo": metodo, "B_max": 0.6, "FR": 0.7 if metodo == "NTC" else None}
    assert "intervien" not in steps("DIM_ZAPATA", **site, corrida="corrida" in unused)["aviso"]
    assert "intervien" in steps("DIM_ZAPATA", **site, **unused)["aviso"]


def test_a_case_whose_every_load_varies_is_also_tried_without_them():
    lasting = {"P": 100, "MB": 30, "ML": 1, "HB": 1, "HL": 1}
    relief = {f"{name}q": -x / 2 for name, x in lasting.items()} | {"Pq": 1}
    site = SITE | {"FR": 0.35, "B_max": 2}
    accidental = xlgeo.dim_zapata([lasting | relief | {"FCarga": 1.1}], **site)
    assert accidental["DC"] == pytest.approx(xlgeo.dim_zapata([lasting], **site)["DC"])


@pytest.mark.parametrize(("function", "arguments", "expected"), BY_HAND)
def test_the_steps_by_hand(function, arguments, expected):
    assert_steps(function, arguments, expected)


@pytest.mark.parametrize(("function", "words", "quiet", "loud"), WARNINGS)
def test_where_a_warning_begins(function, words, quiet, loud):
    assert_warns(function, words, quiet, loud)


@pytest.mark.parametrize(("function", "words", "quiet", "loud"), REFUSALS)
def test_where_a_refusal_begins(function, words, quiet, loud):
    assert_refuses(function, words, quiet, loud)


def test_a_wall_has_no_aspect():
    wall = SITE | {"cargas": [{"P": 50}], "FR": 0.7, "corrida": True}
    assert ["relacion" in steps("DIM_ZAPATA", **wall, relacion=x)["aviso"] for x in (1, 2)] == [False, True]


def test_a_variable_load_never_helps_against_sliding_in_service():
    factors = [steps("REV_ZAPATA_NTC", **NTC | {"HB": 30, "Pq": Pq})["FS_deslizamiento"] for Pq in (0, 1, 50)]
    assert factors == pytest.approx([factors[0]] * 3)


def test_the_bars_of_a_strip_develop_over_its_overhang():
    assert steps("REV_CORRIDA", **STRIP)["la_losa"] == pytest.approx((1.2 - 0.3) / 2 - 0.04)
