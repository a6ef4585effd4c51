"""Sorts PubChem's entries into the catalogue's fluids and the compounds outside it."""

from dataclasses import dataclass, field

from rdkit import Chem

from tools import structures
from tools.index import identity, spelling
from tools.index.pubchem import Entry
from tools.library import LIBRARY
from tools.records import DATA, Record, read, structure


@dataclass
class Compound:
    smiles: str
    # PubChem's entries for it, its mirror image and their racemate, the most used first.
    entries: list[Entry] = field(default_factory=list)
    # Its record, if it is in the catalogue.
    fluid: Record | None = None
    # The first is the one that is shown.
    names: list[str] = field(default_factory=list)
    abbreviations: list[str] = field(default_factory=list)


def solutes() -> list[Record]:
    return [solute for name in ("named", "solutes") for solute in read(DATA / f"{name}.json")["solutes"]]


def of_catalogue(entries: list[Entry]) -> list[Compound]:
    """A solute's record has no structure, so it gets that of its CAS number."""
    by_cas = {entry.cas: entry for entry in entries if entry.cas}
    drawn = [(structure(fluid), fluid) for fluid in LIBRARY.values()]
    drawn += [(by_cas[solute["cas"]].smiles, solute) for solute in solutes() if solute["cas"] in by_cas]
    found = [Compound(smiles, fluid=fluid) for smiles, fluid in drawn if smiles and Chem.MolFromSmiles(smiles)]
    for one in found:
        entry = by_cas.get(one.fluid["cas"]) if one.fluid else None
        if entry and Chem.MolFromSmiles(entry.smiles) and identity.can_mean(entry.smiles, one.smiles):
            one.entries.append(entry)
    return found


def by_structure(fluids: list[Compound]) -> dict[str, Compound]:
    """A record may be drawn without the stereochemistry that its CAS number or its name gives it."""
    molecules = [one for one in fluids if "." not in one.smiles]
    named = structures.parse([spelling.spelt_out(one.fluid["name"]) if one.fluid else "" for one in molecules])
    drawn = [(one.smiles, one) for one in fluids] + [(entry.smiles, one) for one in fluids for entry in one.entries]
    drawn += [
        pair for pair in zip(named, molecules, strict=True) if pair[0] and identity.can_mean(pair[0], pair[1].smiles)
    ]
    return {identity.compound(smiles): one for smiles, one in reversed(drawn)}


def outside(entries: list[Entry], fluids: list[Compound], wanted: int) -> list[Compound]:
    """The first `wanted` compounds that are not among the fluids. An entry that is one of those is added to it."""
    known = by_structure(fluids)
    numbers = {fluid.fluid[name] for fluid in fluids if fluid.fluid for name in ("id", "cas")} - {""}
    skeletons = {key[: identity.SKELETON] for key in known}
    in_catalogue, found = set(skeletons), list[Compound]()
    for entry in entries:
        is_of_interest = len(found) < wanted or entry.inchi_key[: identity.SKELETON] in skeletons
        if not is_of_interest or entry.cas in numbers or not identity.is_served(entry.smiles):
            continue
        key = identity.compound(entry.smiles)
        # "2-butene" is no third compound beside its two isomers.
        is_vague = key[: identity.SKELETON] in in_catalogue and not identity.has_stereochemistry(entry.smiles)
        if key not in known and len(found) < wanted and not is_vague:
            known[key] = Compound(Chem.MolToSmiles(Chem.MolFromSmiles(identity.without_handedness(entry.smiles))))
            found.append(known[key])
            skeletons.add(key[: identity.SKELETON])
        if key in known:
            known[key].entries.append(entry)
    return found
