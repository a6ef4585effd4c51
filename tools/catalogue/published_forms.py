"""Reference correlations whose coefficients CoolProp's fluid files do not hold.

The equations and coefficients are those of the papers named in each fluid's record. The originals were
not read: the figures are as CoolProp 8.1 (and, for heavy water, the IAPWS releases of 2020 and 2021 as
given in the package iapws) states them, and the tests compare the results with CoolProp's.
"""

from collections.abc import Sequence

from tools.records import Record


def power_sum(coefficients: Sequence[float], **powers: Sequence[float]) -> str:
    """Σ c_i x^a_i y^b_i … in brackets, for `x=a, y=b`."""
    terms = [
        str(c) + "".join(f"*{name}^{exponents[i]}" for name, exponents in powers.items() if exponents[i])
        for i, c in enumerate(coefficients)
        if c
    ]
    return "(" + "+".join(terms or ["0"]) + ")"


def iapws_density_factor(tc: float, rhoc: float, rows: Sequence[str]) -> str:
    """Defines f = exp(δ Σ (τ − 1)^i Σ H_ij (δ − 1)^j), from one row of H for each i."""
    table = ",".join(f"poly(y,{row})" for row in rows)
    return f"d=rho/{rhoc};y=d-1;f=exp(d*poly({tc}/T-1,{table}));"


def iapws_viscosity(cutoff: float, switch: float) -> str:
    """The total, with the critical factor of the IAPWS viscosity formulations; lengths in nm."""
    near = "0.2*a*b^5*(1-a+a^2-765/504*b^2)"
    far = (
        "sin(3*psi)/12-sin(2*psi)/(4*a)+(1-1.25*a^2)*sin(psi)/a^2"
        "-((1-1.5*a^2)*psi-abs(a^2-1)^1.5*less(1,a,ln((1+w)/(1-w)),2*atan(w)))/a^3"
    )
    return (
        f"z=less(0,chi,0.13*(chi/0.06)^(0.63/1.239),0);a=z/1.9;b=z/{cutoff};psi=atan(b);"
        f"w=sqrt(abs((a-1)/(a+1)))*b/(1+sqrt(1+b^2));eta0*f*exp(0.068*less(z,{switch},{near},{far}))"
    )


def iapws_critical(amplitude: float, cutoff_nm: float, tc: float) -> Record:
    exponent = round(0.63 / 1.239, 8)
    fixed = {"xi0": 1.3e-10, "gamma0": 0.06, "exponent": exponent, "t_reference": round(1.5 * tc, 4)}
    return {"amplitude": amplitude, "cutoff": round(1e9 / cutoff_nm)} | fixed


def xylene(front: float, tc: float, rhoc: float, dense: str) -> Record:
    return {
        "dilute": f"{front}e-6*sqrt(T)/exp(-1.4933+473.2/T-57033/T^2)",
        "total": f"x=T/{tc};d=n/{rhoc};eta0+1e-6*((13.2814-10862.4/T+1664060/T^2)*n/1000+d^(2/3)*({dense}))",
    }


def shan(dilute: str, scale: str, exponent: float, c: float, energy: float, packed: float, peak: float) -> str:
    return (
        f"m=n/1000;v={packed}-m;(v/{packed})^{exponent}*{dilute}+{scale}*((m/{packed})^{exponent}*{c}*{packed}^2/v"
        f"*sqrt(T)*exp(m/v*{energy}/(8.31451*T))+4*{peak}/((exp(m-7.5114)+exp(7.5114-m))"
        "*(exp(T-299.2793)+exp(299.2793-T))))"
    )


def friend_dilute(well: float) -> str:
    """Defines x = T* and f = √T* / Ω of Friend and co-workers."""
    series = "-3.0328138281,16.91888008600,-37.189364917,41.288861858,-24.61592114,8.9488430959,-1.8739245042"
    return f"x=T/{well};f=poly(x^(1/3),{series},0.2096610139,-9.6570437074e-3)/sqrt(x);"


def friend_dense(g: Sequence[float]) -> str:
    top = power_sum(g[:9], d=[1, 1, 2, 2, 2, 3, 3, 4, 4], u=[0, 1, 0, 1, 1.5, 0, 2, 0, 1])
    return f"{top}/(1+d*({g[9]}+{g[10]}*u))"


def hard_sphere_front(tc: float, rhoc: float) -> str:
    return f"x=T/{tc};d=rho/{rhoc};1e-6*d^(2/3)*sqrt(x)*"


NEUFELD = "(1.16145*x^-0.14874+0.52487*exp(-0.7732*x)+2.16178*exp(-2.43787*x))"
ETHANE = [0.47177003, -0.23950311, 0.39808301, -0.27343335, 0.3519226, -0.21101308, -0.00478579, 0.07378129]
ETHANE += [-0.030435255, -0.30435286, 0.001215675]
METHANE = [0.41250137, -0.14390912, 0.10366993, 0.40287464, -0.24903524, -0.12953131, 0.06575776, 0.02566628]
METHANE += [-0.03716526, -0.38798341, 0.03533815]
HELIUM_DILUTE = "exp(poly(x,-0.135311743,1.00347841,1.20654649,-0.149564551,0.012520841)/x)"

PARTS = {
    ("dilute", "Ethane"): friend_dilute(245) + "12.0085e-6*f",
    ("dilute", "Cyclohexane"): "0.19592e-6*sqrt(T)/exp(-1.5093+364.87/T-39537/T^2)",
    ("dilute", "CarbonDioxideLaeseckeJPCRD2017"): (
        "x=T^(1/3);0.0010055*sqrt(T)/(1749.35489318835-369.069300007128*sqrt(x)+5423856.34887691"
        "*exp(-2.21283852168356*x)+(73145.021531826*x-269503.247933569)*exp(-x)+5.34368649509278*sqrt(T))"
    ),
    ("higher_order", "CarbonDioxideLaeseckeJPCRD2017"): (
        "x=T/216.592;d=rho/1178.53;9.43605819e-5*(0.360603235428487*x*d^3+(d^2+d^8.06282737481277)/(x-0.121550806591497))"
    ),
    ("higher_order", "Ethane"): f"u=305.33/T;d=n/6870;15.977e-6*{friend_dense(ETHANE)}",
    ("higher_order", "Hydrogen"): (
        "x=T/33.145;d=rho*0.011;6.43449673e-6*d^2"
        "*exp(0.0456334068*x+0.232797868/x+0.95832612*d^2/(0.127941189+x)+0.363576595*d^6)"
    ),
    ("higher_order", "Toluene"): hard_sphere_front(591.75, 291.987)
    + "((19.919216*d-2.6557905*d^4)/x-135.904211*d^3/(d^2-7.9962719-11.014795*x)-10.113817*d)",
    ("higher_order", "Benzene"): hard_sphere_front(562.02, 304.792)
    + "(-9.98945*d^2+86.0626*d/(2.74872+1.1113*x-d)-(134.133*d+352.473*d^2)/(6.60989+88.4174*d^2))",
    ("higher_order", "n-Hexane"): hard_sphere_front(507.82, 233.182)
    + "(2.53402335/x-9.724061002/(0.469437316+x+158.5571631*d^2)"
    "+72.42916856*(1+d)/(10.60751253+8.628373915*x-6.61346441*d+d^2-2.212724566*d*x))",
    ("higher_order", "n-Heptane"): hard_sphere_front(540.13, 232)
    + "(poly(d,0,22.15,-15.0087,3.71791)+77.72818*d/(9.73449+9.519*x-6.34076*d+d^2-2.51909*d*x))",
    ("dilute conductivity", "Ethane"): "0.276505e3*eta0*(3.75+(1.7104147-0.6936482*245/T)*(cp0-2.5))",
    ("dilute conductivity", "CarbonDioxideHuberJPCRD2016"): (
        "u=304.1282/T;1e-3/(sqrt(u)*poly(u,0.0151874307,0.028067404,0.022856419,-0.0074162421))"
    ),
    ("critical", "R123"): "0.486742e-2*exp(-100*(456.831/T-1)^4-7.08535*(n/3596.417-1)^2)",
}

VISCOSITY: dict[str, Record] = {
    "Water": {
        "dilute": "u=647.096/T;1e-4/(sqrt(u)*poly(u,1.67752,2.20462,0.6366564,-0.241605))",
        "total": iapws_density_factor(
            647.096,
            322,
            [
                "0.520094,0.222531,-0.281378,0.161913,-0.0325372",
                "0.0850895,0.999115,-0.906851,0.257399",
                "-1.08374,1.88797,-0.772479",
                "-0.289555,1.26613,-0.489837,0,0.0698452,0,-0.00435673",
                "0,0,-0.25704,0,0,0.00872102",
                "0,0.120573,0,0,0,0,-0.000593264",
            ],
        )
        + iapws_viscosity(1.1, 0.3817016416),
    },
    "HeavyWater-IAPWS-2020": {
        "dilute": "x=T/643.847;1e-6*sqrt(x)*poly(x,0.889754,61.22217,-44.8866,111.5812,3.547412)"
        "/poly(x,0.79637,2.38127,-0.33463,2.669,0.000211366)",
        "total": iapws_density_factor(
            643.847,
            356,
            [
                "0.510953,0.275847,-0.228148,0.0661035,-0.00481265",
                "0,0.762957,-0.321497,0.0449393",
                "-0.558947,0,0,1.46667,-1.54571,0.55308,-0.0650201",
                "-2.71882,1.76034,0,0,-0.0570938",
                "0.48099,0.0819086",
                "2.40451,0,-2.3025,0.938984,-0.0753783",
                "-1.82432,1.41775,0,-0.108354",
            ],
        )
        + iapws_viscosity(0.4, 0.03021806692),
    },
    "Helium": {
        "dilute": f"x=ln(T);1e-7*less(100,T,196*T^0.71938*exp(12.451/T-295.67/T^2-4.1249),{HELIUM_DILUTE})",
        "total": "x=ln(less(T,300,T,300));d=rho/1000;"
        "e=poly(d,0,poly(x,-47.5295259,87.6799309,-42.0741589,8.33128289,-0.589252385),"
        "poly(x,547.309267,-904.870586,431.404928,-81.4504854,5.37008433),"
        f"poly(x,-1684.39324,3331.0863,-1632.19172,308.804413,-20.2936367))/x;eta0+1e-7*{HELIUM_DILUTE}*(exp(e)-1)",
    },
    "Methanol": {
        "dilute": "x=T/577.87;polar=0.10225*x^-0.97346+0.10657*exp(-0.34528*x)-0.44557*exp(-2.58055*x);"
        f"2.66957e-8*sqrt(32.04216*T)/(0.3408^2*{NEUFELD}*(1+0.4575^2/(1+0.95976e-3*0.4575^6)*polar))",
        "total": "x=T/577.87;q=x^-0.25;d=rho/273;v=n*6.02214129e-4*0.3408^3;"
        "gas=1+v*(poly(q,-19.572881,219.73999,-1015.3226,2471.01251,-3375.1717,2491.6597,-787.26086)"
        "+14.085455*q^10-0.34664158*q^22)+v^2*1.86222085e-3*x^3*exp(9.990338*q^2);"
        "sigma=0.7193422*(poly(512.6/T,-1.181909,0.503103,-0.6268461,0.5169312,-0.2351349,0.053980235,-4.9069617e-3)"
        "+poly(d,0,4.018368,-4.23918,2.24511,-0.5750698,0.023021026,0.025696775,-6.8372749e-3,7.2707189e-4,"
        "-2.9255711e-5));b=2.0943951024*6.02214129e-4*sigma^3*n;g=(1-b/8)/(1-b/4)^3;f=1/(1+exp(5*(d-1)));"
        "eta0*(f*gas+(1-f)*(1/g+0.8*b+0.761*g*b^2))",
    },
    "R23": {
        "dilute": "1.25*0.021357e-6*sqrt(70.014*T)"
        "/(0.4278^2*exp(poly(ln(T/243.91),0.4425728,-0.5138403,0.1547566,-0.02821844,0.001578286)))",
        "total": shan("eta0", "1e-6", 1.3163, 0.1832, 771.23, 32.174, 3.967),
    },
    "o-Xylene": xylene(
        0.22225,
        630.259,
        2684.5,
        "sqrt(x)*((2.65651e-3*x^-0.8-2.05581e-3)*d^10.3+2.38762*d^3.3+1.77616e-12*d^25/x^4.4"
        "+(10.4497*d-18.2446*x)*d^0.7+15.9587*d^0.4)",
    ),
    "m-Xylene": xylene(
        0.22115,
        616.89,
        2665,
        "sqrt(x)*((0.320971*x^-0.3-0.26895)*d^6.8-0.0290018*d^3.3+1.72866e-10*d^22/x^3.2"
        "+(14.7728*d-18.9852*x)*d^0.6+17.1128*d^0.4)",
    ),
    "p-Xylene": xylene(
        0.22005,
        616.168,
        2693.92,
        "122.919*d^1.5+poly(d,0,0,-282.329,279.348,-146.776,28.361)-0.004585*d^11"
        "+(15.337*d^1.5-0.0004382*d^11+0.00002307*d^15)/sqrt(x)",
    ),
}

CONDUCTIVITY: dict[str, Record] = {
    "Water": {
        "dilute": "u=647.096/T;1e-3/(sqrt(u)*poly(u,2.443221e-3,1.323095e-2,6.770357e-3,-3.454586e-3,4.096266e-4))",
        "total": iapws_density_factor(
            647.096,
            322,
            [
                "1.60397357,-0.646013523,0.111443906,0.102997357,-0.0504123634,0.00609859258",
                "2.33771842,-2.78843778,1.53616167,-0.463045512,0.0832827019,-0.00719201245",
                "2.19650529,-4.54580785,3.55777244,-1.40944978,0.275418278,-0.0205938816",
                "-1.21051378,1.60812989,-0.621178141,0.0716373224",
                "-2.720337,4.57586331,-3.18369245,1.1168348,-0.19268305,0.012913842",
            ],
        )
        + "lambda0*f",
        # The releases' constant Λ, rewritten as the amplitude of Olchowy and Sengers.
        "critical": iapws_critical(1.01, 0.4, 647.096),
    },
    "HeavyWater-IAPWS-2021": {
        "dilute": "x=T/643.847;1e-3*sqrt(x)*poly(x,1,3.3620798,-1.0191198,2.8518117)"
        "/poly(x,0.10779213,-0.034637234,0.036603464,0.0091018912)",
        "total": iapws_density_factor(
            643.847,
            356,
            [
                "1.50933576,-0.65831078,0.111174263,0.140185152,-0.0656227722,0.00785155213",
                "2.8414715,-2.9826577,1.34357932,-0.599233641,0.28116337,-0.0533292833",
                "4.86095723,-6.19784468,2.20941867,0.224691518,-0.322191265,0.0596204654",
                "2.06156007,-3.48612456,1.47962309,0.625101458,-0.56123225,0.0974446139",
                "-2.06105687,0.416240028,2.92524513,-2.81703583,1.00551476,-0.127884416",
            ],
        )
        + "lambda0*f",
        "critical": iapws_critical(0.909, 0.36, 643.847),
    },
    "R23": {
        "dilute": "1e-3*(0.05366*T-2.537)",
        "total": shan("lambda0", "1e-3", 0.94215, 0.14914, 2508.58, 68.345, 25),
    },
    "Helium": {
        "dilute": "2.7870034e-3*T^0.7034007057*exp(poly(1/T,0,3.739232544,-26.20316969,59.82252246,-49.26397634))",
        "total": "c=T^(1/3);dt=abs(1-T/5.18992);dr=abs(1-rho/69.158)+1e-12;W=(dt/0.2)^2+(dr/0.25)^2;"
        "x=(dt/dr)^(1/0.3554);y=1+x/0.392;z=0.27156*y^(2/0.3554);h=2.8461*y*(1+z)^(0.1743/0.7108);"
        "slope=h/(0.392*y)*(1+0.1743/0.3554^2*z/(1+z));"
        "scaled=1/(dr^3.304*(4.304*h-x/0.3554*slope)*(rho/69.158)^2*2.2746e5);"
        "K=less(1,W,1/(n*dpdn),W/(n*dpdn)+(1-W)*scaled);"
        "lambda0+poly(c,1.86297053e-4,-1.427549651e-4,3.290833592e-5,-7.275964435e-7)*rho"
        "+poly(c,-5.213335363e-8,4.492659933e-8,-5.924416513e-9)*rho^3"
        "+(poly(c,7.087321137e-6,-6.013335678e-6,8.067145814e-7)+3.995125013e-7/T)*rho^2*ln(rho/68)"
        "+less(abs(T-7.75),4.25,3.4685233e-17*3.726229668*sqrt(K)*T^2/(rho*eta)*dpdT^2*exp(-18.66*dt^2-4.25*dr^4),0)",
    },
    # Friend's scaled susceptibility, for within 3 % of both Tc and ρc, is left out: the equation of state serves.
    "Methane": {
        "dilute": friend_dilute(174) + "0.51828e-3*10.5*f*(3.75+(1.45885-0.4377162/x)*(cp0-2.5))",
        "total": friend_dilute(174) + f"u=190.55/T;d=n/10139;own=10.5*f+12.149*{friend_dense(METHANE)};"
        "lambda0+6.29638e-3*(2.4149207*d+0.55166331*d^3+(0.073809553*u-0.52837734)*d^4"
        "+(0.24465507-0.047613626*u)*d^5+1.5554612*d^2/less(d,1,vapor,1))"
        "+0.091855/(own*u^2)*(dpdT/(n*R))^2*(0.28631*d*u*R*T/dpdn)^0.4681"
        "*exp(-2.646*sqrt(abs(1-1/u))-2.678*(1-d)^2+0.637*(1-d))",
    },
}
