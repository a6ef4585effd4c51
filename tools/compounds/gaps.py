"""Writes data/estimated-curves.json: the estimator's curves for the databank's liquids that lack some of their own."""

from tools import product
from tools.compounds import others, records, witnesses
from tools.library import CORE
from tools.records import DATA, structure, write

CURVES = ("liquid_viscosity", "liquid_conductivity", "liquid_heat_capacity")


def main() -> None:
    lacking = {
        key: fluid
        for key, fluid in CORE.items()
        if "helmholtz" not in fluid
        and others.is_organic(structure(fluid))
        and not all(name in fluid for name in CURVES)
    }
    jobs = [
        {"record": [structure(fluid), {"boilingPoint": witnesses.boiling_point(fluid)}]} for fluid in lacking.values()
    ]
    curves = [records.liquid_curves(record["from_structure"]) for record in product.ask("estimator", jobs)]
    write(
        DATA / "estimated-curves.json", {key: {"from_structure": own} for key, own in zip(lacking, curves, strict=True)}
    )


if __name__ == "__main__":
    main()
