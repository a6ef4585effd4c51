"""Names as chemists write them, from names as databases hold them."""

import re
from itertools import pairwise

GREEK = {"α": "alpha", "β": "beta", "γ": "gamma", "δ": "delta", "ε": "epsilon", "ω": "omega"}
# PubChem's extracts have a style of IUPAC's names that nobody types.
PREFIXES = {"oxidanylidene": "oxo", "oxidanyl": "hydroxy", "azanylidene": "imino", "azanyl": "amino"}
PREFIXES |= {"fluoranyl": "fluoro", "chloranyl": "chloro", "bromanyl": "bromo", "iodanyl": "iodo"}
MULTIPLIERS = {"bis": "di", "tris": "tri"}
# Systematic words, and those that IUPAC retains in their place.
RETAINED = {"ethanoic": "acetic", "ethanoate": "acetate", "ethanamide": "acetamide", "ethanoyl": "acetyl"}
RETAINED |= {"ethanenitrile": "acetonitrile", "methanoic": "formic", "methanoate": "formate", "methanoyl": "formyl"}
RETAINED |= {"methanamide": "formamide", "(phenylmethyl)": "benzyl", "(phenylcarbonyl)": "benzoyl"}
RETAINED |= {"benzenecarbonitrile": "benzonitrile", "methyloxy": "methoxy"}
# Older words, and today's.
SYSTEMATIC = {"propionate": "propanoate", "propionic": "propanoic", "butyrate": "butanoate", "butyric": "butanoic"}
SYSTEMATIC |= {"valerate": "pentanoate", "imidazolium": "imidazol-3-ium", "pyridinium": "pyridin-1-ium"}
SYSTEMATIC |= {"pyrrolidinium": "pyrrolidin-1-ium", "piperidinium": "piperidin-1-ium"}
STEM = r"(?:cyclo)?(?:eth|prop|but|pent|hex|hept|oct|non|(?:un|do|tri|tetra|penta|hexa|hepta|octa|nona)?dec|e?icos)"
CHAINS = ["eth", "prop", "but", "pent", "hex", "hept", "oct", "non", "dec", "undec", "dodec", "tridec"]
LOCANTS = r"(\d+(?:,\d+)*)"
# The hyphen between a prefix and a locant, which goes when the locant moves.
JOINT = r"(?:(?<=[loy])-)?"
# What marks a code, an inverted name, a grade, a mixture or a polymer.
UNUSABLE = re.compile(
    r"[^a-z0-9 ,'()\[\]+.-]|\d{3}|, |--|-$| [(\[][^ ]*[)\]]$|\(\)|\.(?!\d)"
    r"|^[a-z]+[ -]?\d+[a-z]?$| \d+$| [a-z]{2}$|^\(\d\)"
    r"|poly|\b(?:solution|natural|crude|technical|pure|grade|mixture|mixed|isomers?|oil|usp|anhydrous|deriv|resin)\b"
    r"|(?:hydrochloride|hcl|sodium|potassium|calcium|hydrate|salt|ion|base)\b(?<!carbohydrate)(?<![a-z]ion)"
    r"|anyl(?<=oranyl)|azanyl|oxidanyl|bromanyl|iodanyl|\(\+-\)|^[^a-z]*$",
    re.IGNORECASE,
)
# PubChem gives short abbreviations to many compounds.
SHORTEST, LONGEST = 5, 120


def key(name: str) -> str:
    """As src/fluids/spelling.rs compares names, but for the accents of other languages."""
    return re.sub(r"[\s\-_\[\]]", "", spelt_out(name).lower()).replace("sulph", "sulf")


def spelt_out(name: str) -> str:
    name = re.sub(rf"\.({'|'.join(GREEK.values())})\.", r"\1", name.replace("′", "'"))
    return "".join(GREEK.get(letter, letter) for letter in name)


def is_usable(name: str) -> bool:
    is_balanced = name.count("(") == name.count(")") and name.count("[") == name.count("]")
    return SHORTEST <= len(name) <= LONGEST and is_balanced and not UNUSABLE.search(name)


def cased(name: str) -> str:
    """In lower case, but for locants, descriptors and a letter at the end, as in "vitamin C"."""
    name = spelt_out(name).lower().strip()
    capitals = [
        r"(?<=[(,])\d*[a-c]?'*\K[rsez](?=[,)])",
        r"(?<=\d)[a-c]?\Kh(?=[-,)])",
        r"(?<![a-z])n(?=\d?'*(?:,|-(?!(?:prop|but|pent|hex|hept|oct|non|dec|undec|dodec|amyl))))|(?<=,)n(?='*-)",
        r"(?<![a-z])o(?=,[os]\b)|(?<=o,)[os]\b|(?<=\d-)[on](?=-)",
        r"(?<![a-z\d,\[])(?:dl|d|l)(?=-)",
        r"(?<= )[a-z](?=\d*$)",
    ]
    places: set[int] = set()
    for pattern in capitals:
        before, _, letter = pattern.rpartition(r"\K")
        places.update(at for found in re.finditer(f"{before}({letter})", name) for at in range(*found.span(1)))
    return "".join(letter.upper() if at in places else letter for at, letter in enumerate(name))


def replaced(name: str, words: dict[str, str]) -> str:
    for old, new in words.items():
        name = re.sub(rf"(?<!m){re.escape(old)}" if old.startswith("eth") else re.escape(old), new, name)
    return name


def with_usual_prefixes(name: str) -> str:
    """ "1,2-bis(chloranyl)ethane" becomes "1,2-dichloroethane"."""
    several = rf"(bis|tris|[a-z]+?kis)\(({'|'.join(PREFIXES)})\)"
    name = re.sub(several, lambda found: MULTIPLIERS.get(found[1], found[1].removesuffix("kis")) + found[2], name)
    name = replaced(name, PREFIXES)
    return re.sub(
        r"(?:(?<=yl)|(?<=oxy)|(?<=[a-z]{2}o)|(?<=ylidene))-(?=[a-z]{3})(?!tert|sec|cis|trans|alpha|beta)", "", name
    )


def with_modern_locants(name: str) -> str:
    """ "2-methyl-1,3-butadiene" becomes "2-methylbuta-1,3-diene"."""
    name = re.sub(rf"{JOINT}{LOCANTS}-({STEM}an)(ol|one|amine)$", r"\2-\1-\3", name)
    name = re.sub(rf"{JOINT}{LOCANTS}-({STEM}ane)((?:di|tri|tetra)?(?:ol|one|amine|thiol))$", r"\2-\1-\3", name)
    return re.sub(
        rf"{JOINT}{LOCANTS}-({STEM}a?)((?:di|tri)?(?:en|yn)(?:e|al|oic acid|oate|-\d+-ol|-\d+-one))$", r"\2-\1-\3", name
    )


def preferred(systematic: str, others: list[str]) -> list[str]:
    """Candidates for IUPAC's preferred name, the best first.

    Other prefixes sort in another order, so a listed name with the same letters is better than the rewritten one.
    """
    own = replaced(with_usual_prefixes(systematic.lower()), RETAINED)
    # Square brackets were needed around round ones that have just gone.
    own = re.sub(r"\[([^\[\]()]*[a-z]{4})\]", r"(\1)", own)

    def letters(name: str) -> list[str]:
        return sorted(filter(str.isalpha, name.lower()))

    wanted = letters(own)
    is_reordered = any(prefix in systematic for prefix in ("oxidanyl", "azanyl", "anoyl", "phenylmethyl"))
    near = (name for name in others if is_reordered and abs(len(name) - len(own)) < 4 and letters(name) == wanted)
    listed = [name for name in near if is_usable(name) and name == with_modern_locants(name)]
    return [name for name in map(cased, [*listed[:1], own]) if is_usable(name)]


def as_ester(name: str) -> str:
    """ "nonanoic acid 1-methyl-decyl ester" becomes "undecan-2-yl nonanoate"."""
    found = re.fullmatch(r"(\S+)ic acid (\S+) ester", name)
    if not found:
        return name
    branched = {f"1methyl{stem}yl": f"{longer}an-2-yl" for stem, longer in pairwise(CHAINS)}
    return f"{branched.get(key(found[2]), found[2])} {found[1]}ate"


def systematic_forms(name: str) -> list[str]:
    """With today's locants and words; and an acetate or formate as the ethanoate or methanoate of the textbooks."""
    modern = as_ester(replaced(with_modern_locants(name), SYSTEMATIC))
    modern = re.sub(r"^(cis|trans)-?(?=.*-\d+-ene$)", lambda found: "(Z)-" if found[1] == "cis" else "(E)-", modern)
    acids = {new: old for old, new in RETAINED.items() if old.endswith(("oic", "oate", "amide"))}
    textbook = " ".join(acids.get(word, word) for word in modern.split(" "))
    return [modern] if "ium " in name else [modern, textbook]
