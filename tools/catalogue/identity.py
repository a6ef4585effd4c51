"""Names and formulas."""

import re
from collections import Counter

from chemicals.identifiers import get_pubchem_db

from tools import product
from tools.records import Record

# The first name of a line is shown; CoolProp's or ChemSep's own name is the key.
NAMES = {
    "Air": "air|dry air|R729",
    "Water": "water|steam|R718",
    "HeavyWater": "heavy water|deuterium oxide",
    "Helium": "helium|helium-4|R704",
    "Hydrogen": "hydrogen|normal hydrogen|H2|R702",
    "Deuterium": "deuterium|D2",
    "ParaHydrogen": "parahydrogen",
    "OrthoHydrogen": "orthohydrogen",
    "ParaDeuterium": "paradeuterium",
    "OrthoDeuterium": "orthodeuterium",
    "Methane": "methane|R50",
    "Ethane": "ethane|R170",
    "n-Propane": "propane|n-propane|R290",
    "Ethylene": "ethylene|ethene|R1150",
    "Propylene": "propylene|propene|R1270",
    "Ammonia": "ammonia|NH3|R717",
    "Ethanol": "ethanol|ethyl alcohol|C2H5OH|EtOH",
    "Methanol": "methanol|methyl alcohol|CH3OH|MeOH",
    "Neon": "neon|R720",
    "NitrousOxide": "nitrous oxide|R744A",
    "SulfurDioxide": "sulfur dioxide|SO2|R764",
    "SulfurHexafluoride": "sulfur hexafluoride|SF6",
    "HydrogenChloride": "hydrogen chloride|HCl",
    "CarbonylSulfide": "carbonyl sulfide|COS",
    "DimethylEther": "dimethyl ether|DME|RE170",
    "DiethylEther": "diethyl ether|ether",
    "CycloPropane": "cyclopropane",
    "PropyleneGlycol": "propylene glycol|1,2-propanediol|MPG|PG",
    "R14": "R14|carbon tetrafluoride|tetrafluoromethane",
    "R134a": "R134a|1,1,1,2-tetrafluoroethane|tetrafluoroethane|HFC-134a",
    "R12": "R12|Freon 12|CCl2F2",
    "R22": "R22|Freon 22",
    "R152A": "R152a",
    "R227EA": "R227ea",
    "R236EA": "R236ea",
    "R236FA": "R236fa",
    "R365MFC": "R365mfc",
    "R1224YDZ": "R1224yd(Z)",
    "Novec649": "Novec 649",
    "MM": "hexamethyldisiloxane",
    "MDM": "octamethyltrisiloxane",
    "MD2M": "decamethyltetrasiloxane",
    "MD3M": "dodecamethylpentasiloxane",
    "MD4M": "tetradecamethylhexasiloxane",
    "D4": "octamethylcyclotetrasiloxane",
    "D5": "decamethylcyclopentasiloxane",
    "D6": "dodecamethylcyclohexasiloxane",
    "Ethylene glycol": "ethylene glycol|glycol|MEG|EG|monoethylene glycol|1,2-ethanediol|ethanediol",
    "Diethylene glycol": "diethylene glycol|DEG",
    "Triethylene glycol": "triethylene glycol|TEG",
    "Glycerol": "glycerol|glycerin|glycerine",
    "Isopropanol": "2-propanol|isopropyl alcohol|IPA",
    "1-propanol": "1-propanol|n-propanol|propanol",
    "1-butanol": "1-butanol|n-butanol|butanol",
    "1-pentanol": "1-pentanol|n-pentanol|pentanol",
    "1-hexanol": "1-hexanol|n-hexanol|hexanol",
    "1-heptanol": "1-heptanol|n-heptanol|heptanol",
    "2-butanol": "2-butanol|sec-butanol",
    "2-methyl-1-propanol": "isobutanol|isobutyl alcohol",
    "2-methyl-2-propanol": "tert-butanol|t-butanol|tert-butyl alcohol",
    "Methyl ethyl ketone": "methyl ethyl ketone|2-butanone|butanone|MEK",
    "Methyl isobutyl ketone": "methyl isobutyl ketone|MIBK",
    "Methyl tert-butyl ether": "methyl tert-butyl ether|MTBE",
    "2,2,4-trimethylpentane": "2,2,4-trimethylpentane|isooctane",
    "Monochlorobenzene": "chlorobenzene",
    "N,n-dimethylformamide": "N,N-dimethylformamide|dimethylformamide|DMF",
    "N,n-dimethylacetamide": "N,N-dimethylacetamide|dimethylacetamide|DMAc",
    "N-aminoethyl piperazine": "N-aminoethylpiperazine",
    "N-aminoethyl ethanolamine": "N-aminoethylethanolamine",
    "Dimethyl sulfoxide": "dimethyl sulfoxide|DMSO",
    "Monoethanolamine": "monoethanolamine|ethanolamine|MEA",
    "Methyl DiEthanolAmine": "methyldiethanolamine|MDEA",
    "Chloroform": "chloroform|trichloromethane|R20",
    "Carbon tetrachloride": "carbon tetrachloride|tetrachloromethane|R10",
    "1,4-dioxane": "1,4-dioxane|dioxane",
    "Biphenyl": "biphenyl|diphenyl",
    "Acetylene": "acetylene|ethyne",
    "Hydrogen cyanide": "hydrogen cyanide|HCN",
    "Nitric oxide": "nitric oxide|nitrogen monoxide",
    "N-hexadecane": "n-hexadecane|cetane",
    "Diethanolamine": "diethanolamine|DEA",
    "Triethanolamine": "triethanolamine|TEA",
    "Acetonitrile": "acetonitrile|ACN|MeCN",
    "Ethyl acetate": "ethyl acetate|EtOAc",
    "R507A": "R507A|R507",
    "Mercury": "mercury|quicksilver",
}
# Names that people use for mixtures which have no one composition.
VAGUE = ["natural gas", "flue gas", "humid air", "moist air", "antifreeze", "brine", "LNG", "LPG"]
# Names that say which phase is meant. "Liquid X", "X gas" and "X vapour" need no entry.
IMPLIED = [("steam", "water", "gas"), ("ice", "water", "solid"), ("dry ice", "carbon dioxide", "solid")]
IMPLIED += [("LN2", "nitrogen", "liquid"), ("LOX", "oxygen", "liquid"), ("LH2", "hydrogen", "liquid")]
IMPLIED += [("LHe", "helium", "liquid"), ("LAr", "argon", "liquid")]
# The shorthand of gas analyses.
ALKANES = ["Methane", "Ethane", "n-Propane", "n-Butane", "n-Pentane", "n-Hexane", "n-Heptane", "n-Octane", "n-Nonane"]
ALKANES += ["n-Decane", "n-Undecane", "n-Dodecane"]
SHORTHAND = {name: [f"nC{n}"] * (n > 3) + [f"C{n}"] * (n not in (4, 5)) for n, name in enumerate(ALKANES, 1)}
SHORTHAND |= {"IsoButane": ["iC4"], "Isopentane": ["iC5"], "Neopentane": ["neoC5"]}
FORMULAS = {"HeavyWater": "D2O", "Deuterium": "D2", "ParaDeuterium": "D2", "OrthoDeuterium": "D2"}
FORMULAS |= {"ParaHydrogen": "H2", "OrthoHydrogen": "H2", "Ammonia": "NH3", "HydrogenChloride": "HCl"}
FORMULAS |= {"SulfurDioxide": "SO2", "SulfurHexafluoride": "SF6", "Sulfur trioxide": "SO3"}

# The sources give no structure for the forms of hydrogen that differ in nuclear spin.
SPIN_ISOMERS = {"H2": "[H][H]", "D2": "[2H][2H]"}
# Its diffusion volume, from Fuller, Ensley and Giddings, J. Phys. Chem. 73, 3679 (1969).
AIR_VOLUME = 19.7


def key(name: str) -> str:
    """As the catalogue compares names."""
    return re.sub(r"[\s\-_]", "", name.lower())


def stable_id(fluid: Record) -> str:
    """What other tables know a fluid by: its CAS number, or else its first name. A released id never changes."""
    return str(fluid["cas"] or key(fluid["name"]))


def display_name(name: str) -> str:
    if re.match(r"RC?\d|HFE|SES", name):
        return name
    return re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).lower() if " " not in name else name.lower()


def systematic_names(synonyms: list[str]) -> list[str]:
    """Of PubChem's many synonyms for a refrigerant, those such as "1,1-difluoroethane"."""
    group = r"(\d(,\d)*-)?(di|tri|tetra|penta|hexa|hepta|octa|per)?(fluoro|chloro|iodo)-?"
    pattern = rf"(\([ez]\)-|cis-|trans-)?({group})+(\d-)?(cyclo)?(meth|eth|prop|but)(ane|ene|ylene|-\d-ene)"
    return [name for name in synonyms if re.fullmatch(pattern, name)][:4]


def chemistry(smiles: str | None, formula: str) -> Record:
    """What the product finds from a fluid's structure. A blend has none."""
    structure = smiles or SPIN_ISOMERS.get(formula)
    return product.chemistry(structure) if structure else {}


def describe(own_name: str, other_names: list[str], cas: str, smiles: str | None) -> Record:
    """Name, synonyms, formula, Fuller volume and the number of hydrogen-bonding groups."""
    listed = NAMES.get(own_name, "").split("|") if own_name in NAMES else []
    chemsep_name = next((name for name in other_names[:1] if not re.match(r"RC?\d", own_name)), own_name)
    names = [*listed, display_name(chemsep_name), own_name, *other_names]
    if re.fullmatch(r"\d+-\d\d-\d", cas) and (entry := get_pubchem_db().search_CAS(cas)):
        names += [name for name in (entry.common_name, entry.iupac_name) if 3 < len(name) < 40 and "$" not in name]
        if re.match(r"RC?\d", own_name):
            names += systematic_names(entry.synonyms)
    names += [name[2:] for name in names if name.startswith("n-")]
    names += [f"i-{name[3:].lower()}" for name in names if re.fullmatch(r"[Ii]so[BPbpo]\w+(ane|anol|ene)", name)]
    names += SHORTHAND.get(own_name, [])
    # These acids are solutions in water, and not the gases.
    names = [name for name in names if not re.fullmatch(r"hydr\w+ic ?acid", name.lower())]
    unique: dict[str, str] = {}
    for name in filter(None, names):
        unique.setdefault(key(name), name)
    shown, *synonyms = unique.values()
    found = chemistry(smiles, FORMULAS.get(own_name, ""))
    formula = FORMULAS.get(own_name) or found.get("formula", "")
    record: Record = {"name": shown, "cas": cas, "formula": formula, "synonyms": synonyms, "smiles": smiles}
    record["fuller_volume"] = AIR_VOLUME if own_name == "Air" else round(found.get("fuller_volume") or 0, 2)
    record |= {name: found.get(name) for name in ("donors", "hydroxyls")}
    return {name: value for name, value in record.items() if value or name in ("formula", "cas")}


def drop_shared_synonyms(fluids: list[Record]) -> None:
    """A synonym that could mean two fluids, such as the formula of isomers, names neither."""
    owners = Counter(key(name) for fluid in fluids for name in [fluid["name"], *fluid.get("synonyms", [])])
    formulas = Counter(key(fluid["formula"]) for fluid in fluids)
    for fluid in fluids:
        fluid["synonyms"] = [
            name
            for name in fluid.get("synonyms", [])
            if owners[key(name)] == 1 and (key(name) not in formulas or name in ("H2", "D2"))
        ]
