"""Which of the measured compounds can be listed, and under what names."""

import re

from chemicals.identifiers import get_pubchem_db
from rdkit import Chem

from tools import structures
from tools.catalogue import identity
from tools.measured.identities import canonical, substance
from tools.measured.points import Measurements
from tools.records import Record, corrected, structure

# Those that the estimator knows.
ELEMENTS = ["H", "C", "N", "O", "F", "Cl", "Br", "I", "S", "P", "Si", "B"]
# What marks a vendor's or a database's code.
CODE = re.compile(r"[$<>=|;]|\d{4}|^[a-z]+\d\w*$", re.IGNORECASE)
CAS = re.compile(r"\d+-\d\d-\d")
# A word of an ionic liquid's name, and what its structure must then have. Some rows pair the wrong two.
CATIONS = {"imidazol": "n1cncc1", "phosphonium": "[P+]", "pyridin": "n1ccccc1", "pyrrolidin": "N1CCCC1"}
CATIONS |= {"piperidin": "N1CCCCC1", "sulfonium": "[S+]", "morpholin": "N1CCOCC1", "ammonium": "[#7+]"}
# Words that begin a name, and keep their capitals.
LOCANTS = re.compile(r"[NOPSDL](?=['′]*[-,])|(?<=[(\d,])[EZRSH](?=[-,)])")


def is_listed(smiles: str) -> bool:
    """One uncharged molecule, or a salt of an organic cation, of the elements that the estimates know."""
    molecule = Chem.MolFromSmiles(smiles) if smiles else None
    if molecule is None or Chem.GetFormalCharge(molecule):
        return False
    atoms = list(molecule.GetAtoms())
    plain = all(a.GetSymbol() in ELEMENTS and not a.GetIsotope() and not a.GetNumRadicalElectrons() for a in atoms)
    charges = [Chem.GetFormalCharge(part) for part in Chem.GetMolFrags(molecule, asMols=True)]
    return plain and (len(charges) == 1 or all(charges))


def tidy(name: str) -> str:
    """In lower case, but for locants; and "pyridine, 2-methyl-" turned round."""
    name = re.sub(r"(?<=\d-) ", "", name.replace("\xa0", " ").replace(".alpha.", "α").replace("′", "'"))
    name = re.sub(r"\bn(?=['′]?,n\b|-m?ethyl)|(?<=\bn,)n\b", "N", name)
    if turned := re.fullmatch(r"([A-Za-z0-9,\-]+[a-z]), (\S+)-", name.strip()):
        name = turned[2] + ("-" if turned[1][0].isdigit() else "") + turned[1]
    kept = {match.start() for match in LOCANTS.finditer(name) if not name[: match.start()][-1:].isalpha()}
    return "".join(c if at in kept else c.lower() for at, c in enumerate(name)).strip()


def with_formula(fluid: Record) -> Record:
    """Adds what follows from its structure to a liquid's id, name, CAS number, SMILES and synonyms."""
    found = identity.describe("unnamed", [], "", structure(fluid))
    return {name: value for name, value in (found | fluid).items() if value or name in ("cas", "synonyms")}


def candidates(data: Measurements, key: str) -> tuple[str, list[str]]:
    """Its CAS number, and its names with the best first."""
    smiles, given = data.smiles[key], data.names.get(key, "")
    entry = get_pubchem_db().search_InChI_key(Chem.MolToInchiKey(Chem.MolFromSmiles(smiles)))
    names = [given]
    if entry and "." not in smiles:
        # A short common name reads better than a compilation's.
        names.insert(0 if len(entry.common_name) <= len(given) + 3 else 1, entry.common_name)
    names += [entry.iupac_name] if entry and "." not in smiles else []
    usable = [name for name in names if 2 < len(name) < 120 and not CODE.search(name)]
    # The compilation's own spelling must find it too.
    unique: dict[str, str] = {}
    for name in [*map(tidy, usable), *usable]:
        unique.setdefault(identity.key(name), name)
    return key if CAS.fullmatch(key) else entry.CASs if entry else "", list(unique.values())


def fits(name: str, named: str, smiles: str) -> bool:
    """Whether a name can be that of a structure. `named` is what OPSIN reads in the name, if anything."""
    if named:
        return structures.agrees(named, smiles)
    molecule = Chem.MolFromSmiles(smiles)
    implied = [part for word, part in CATIONS.items() if word in name.lower() and "." in smiles]
    return all(molecule.HasSubstructMatch(Chem.MolFromSmarts(part)) for part in implied)


def describe_all(data: Measurements, keys: list[str]) -> dict[str, Record]:
    """The identities of those that can be listed, and that have a name which fits their structure."""
    options = {key: candidates(data, key) for key in keys if data.smiles[key] and Chem.MolFromSmiles(data.smiles[key])}
    texts = sorted({name for _, names in options.values() for name in names if name.isascii()})
    parsed, found = dict(zip(texts, structures.parse(texts), strict=True)), {}
    for key, (cas, names) in options.items():
        # Many sources draw a protic ionic liquid as its acid and its base. Its name then tells the ions.
        drawings = [data.smiles[key], *(parsed.get(name, "") for name in names)]
        smiles = next((one for one in drawings if is_listed(one) and substance(one) == substance(drawings[0])), "")
        # A name that can be checked against the structure is shown rather than a trade name.
        names.sort(key=lambda name: not parsed.get(name))
        if smiles and (names := [name for name in names if fits(name, parsed.get(name, ""), smiles)]):
            own = {"id": cas or Chem.MolToInchiKey(Chem.MolFromSmiles(smiles))[:8].lower(), "name": names[0]}
            found[key] = with_formula(corrected(own | {"cas": cas, "smiles": canonical(smiles), "synonyms": names[1:]}))
    return found
