"""Turns CoolProp's transport coefficients into the formula language of src/fluids/formula.rs."""

import ast
import re
from typing import Any

from tools.catalogue import published_forms
from tools.catalogue.published_forms import power_sum
from tools.records import Record

VARIABLES = {"Dmolar": "n", "Dmass": "rho", "Smolar_residual": "(-s*8.314472)", "Bvirial": "theta2", "dBvirial_dT": "0"}


class Expander(ast.NodeTransformer):
    """Writes out sums over arrays, and puts constants in place of their names."""

    def __init__(self, block: Record, prefix: str, local_names: set[str]) -> None:
        self.block, self.prefix, self.local_names, self.index = block, prefix, local_names, 0

    def visit_Name(self, node: ast.Name) -> Any:
        if node.id in self.local_names:
            return ast.Name(self.prefix + node.id)
        value = self.index if node.id in ("i", "j", "k") else self.block.get("constants", {}).get(node.id)
        return parse(VARIABLES.get(node.id, node.id) if value is None else repr(value))

    def visit_Subscript(self, node: ast.Subscript) -> Any:
        return parse(repr(self.block["arrays"][ast.unparse(node.value)][self.index]))

    def visit_Call(self, node: ast.Call) -> Any:
        if ast.unparse(node.func) != "sum":
            return ast.Call(node.func, [self.visit(argument) for argument in node.args], [])
        body = ast.unparse(node.args[0])
        terms = []
        for index in range(len(self.block["arrays"][re.findall(r"(\w+)\[[ijk]\]", body)[0]])):
            self.index = index
            terms.append(ast.unparse(self.visit(parse(body))))
        return parse("+".join(terms))


def parse(text: str) -> ast.expr:
    return ast.parse(re.sub(r"sum\([ijk]:", "sum(", text.replace("^", "**")).strip(), mode="eval").body


def expression(block: Record, prefix: str) -> str:
    names: set[str] = set()
    statements = []
    for line in block["formula"].strip().splitlines():
        name, _, body = line.removeprefix("let ").rpartition("=")
        text = ast.unparse(Expander(block, prefix, names).visit(parse(body))).replace("**", "^")
        statements.append(f"{prefix}{name.strip()}={text}" if name else text)
        names.add(name.strip())
    return ";".join(statements)


def batschinski_hildebrand(b: Record) -> str:
    terms = [
        f"{a}*d^{d}*u^{t}" + (f"*exp({g}*d^{power})" if g else "")
        for a, d, t, g, power in zip(b["a"], b["d1"], b["t1"], b["gamma"], b["l"], strict=True)
    ]
    if any(b["f"]):
        terms.append(f"{power_sum(b['f'], d=b['d2'], u=b['t2'])}*(1/(d0-d)-1/d0)")
    close_packed = f"d0={power_sum(b['g'], u=b['h'])}/{power_sum(b['p'], u=b['q'])};" if any(b["f"]) else ""
    return f"d=n/{b['rhomolar_reduce']};u={b['T_reduce']}/T;{close_packed}{'+'.join(terms)}"


def friction_theory(b: Record) -> str:
    factors = {"i": "pi", "a": "pa", "r": "(pr-pi)", "aa": "pa^2", "drdr": "(pr-pi)^2", "rr": "pr^2", "ii": "pi^2"}
    factors |= {"rrr": "pr^3", "aaa": "pa^3"}
    terms = []
    for key, factor in factors.items():
        if a := b.get("A" + key):
            power = 1 if key == "i" else b["N" + key.replace("drdr", "rr")]
            terms.append(f"({a[0]}+{a[1]}*f1+{a[2]}*f2)*u^{power}*{factor}")
    pressures = "pr=T*dpdT/1e5;pa=p/1e5-pr;pi=n*R*T/1e5"
    return f"u={b['T_reduce']}/T;f1=exp(u)-{b['c1']};f2=exp(u^2)-{b['c2']};{pressures};{'+'.join(terms)}"


def part(b: Record, name: str, model: Record, eos: Record) -> str:
    """One additive part of a correlation: statements, then its value."""
    if "hardcoded" in b:
        return published_forms.PARTS[name, b["hardcoded"]]
    sigma, well = model.get("sigma_eta", 0) * 1e9, model.get("epsilon_over_k")
    reducing = eos["STATES"]["reducing"]
    match b["type"]:
        case "expression":
            return expression(b, name[0] + "_")
        case "kinetic_theory":
            return (
                f"x=T/{well};26.692e-9*sqrt({eos['molar_mass'] * 1e3:.8g}*T)/({sigma:.8g}^2*{published_forms.NEUFELD})"
            )
        case "collision_integral":
            front = b["C"] * (b["molar_mass"] * 1e3) ** 0.5 / sigma**2
            return f"x=ln(T/{well});{front:.10g}*sqrt(T)/exp{power_sum(b['a'], x=b['t'])}"
        case "powers_of_T" | "powers_of_Tr":
            return f"x=T/{b.get('T_reducing', 1)};{power_sum(b['a'], x=b['t'])}"
        case "collision_integral_powers_of_Tstar":
            return f"x=T/{b['T_reducing']};{b['C']}*sqrt(T)/{power_sum(b['a'], x=b['t'])}"
        case "Rainwater-Friend":
            series = power_sum(b["b"], q=[-4 * t for t in b["t"]])
            return f"q=sqrt(sqrt({well}/T));eta0*n*{6.02214129e-4 * sigma**3:.10g}*{series}"
        case "empirical":
            reduced = f"e1=n/{b['rhomolar_reducing']};e2={b['T_reducing']}/T"
            return f"{reduced};{power_sum(b['n'], e1=b['d'], e2=b['t'])}"
        case "modified_Batschinski_Hildebrand":
            return batschinski_hildebrand(b)
        case "friction_theory":
            return friction_theory(b)
        case "ratio_of_polynomials":
            return f"x=T/{b['T_reducing']};{power_sum(b['A'], x=b['n'])}/{power_sum(b['B'], x=b['m'])}"
        case "eta0_and_poly":
            return f"u={reducing['T']}/T;{b['A'][0]}*1e6*eta0+{power_sum(b['A'][1:], u=b['t'][1:])}"
        case "polynomial":
            return f"u={b['T_reducing']}/T;d=rho/{b['rhomass_reducing']};{power_sum(b['B'], d=b['d'], u=b['t'])}"
        case "polynomial_and_exponential":
            return batschinski_hildebrand(
                {"a": b["A"], "d1": b["d"], "t1": b["t"], "gamma": [-g for g in b["gamma"]], "l": b["l"], "f": []}
                | {"rhomolar_reduce": reducing["rhomolar"], "T_reduce": reducing["T"]}
            )
    raise ValueError(f"unknown form {b['type']}")


def tidy(formula: str) -> str:
    formula = re.sub(r"(?<=\d)\.0(?!\d)", "", re.sub(r"\s", "", formula))
    formula = re.sub(r"\*\w+\^0(?![\d.])|\^1(?![\d.])", "", formula)
    return formula.replace("+-", "-")


def correlation(model: Record, viscosity: bool, eos: Record) -> Record | None:
    """The formulas of a dedicated correlation, or None where CoolProp only has a general model."""
    if model.get("type"):
        return None
    if "hardcoded" in model:
        result = dict((published_forms.VISCOSITY if viscosity else published_forms.CONDUCTIVITY)[model["hardcoded"]])
    else:
        names = ["initial_density", "higher_order"] if viscosity else ["residual"]
        critical = model.get("critical", {})
        if critical.get("hardcoded", "None") != "None":
            names.append("critical")
        parts = [part(model[name], name, model, eos).rpartition(";") for name in names if name in model]
        values = "+".join(["eta0" if viscosity else "lambda0"] + [value for _, _, value in parts])
        result = {
            "dilute": part(model["dilute"], "dilute" if viscosity else "dilute conductivity", model, eos),
            "total": ";".join([statements for statements, _, _ in parts if statements] + [values]),
        }
        if "qD" in critical or critical.get("type"):
            result["critical"] = {
                "amplitude": critical.get("R0", 1.03),
                "xi0": critical.get("zeta0", 1.94e-10),
                "gamma0": critical.get("GAMMA", 0.0496),
                "exponent": round(critical.get("nu", 0.63) / critical.get("gamma", 1.239), 8),
                "cutoff": float(f"{critical.get('qD', 2e9):.8g}"),
                "t_reference": round(critical.get("T_ref", 1.5 * eos["STATES"]["reducing"]["T"]), 6),
            }
    return result | {"dilute": tidy(result["dilute"]), "total": tidy(result["total"])}
