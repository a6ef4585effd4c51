"""Chooses each compound's names. No name has two meanings, and none takes over one that the catalogue has."""

import re
from collections import Counter, defaultdict

from tools import structures
from tools.compounds.names import CAS
from tools.index import identity, spelling
from tools.index.compounds import Compound, solutes
from tools.index.pubchem import Entry
from tools.index.spelling import key
from tools.index.trade_names import Listed
from tools.library import LIBRARY
from tools.records import CORRECTIONS, DATA, read

# Only this many of an entry's names are considered. Further down are trade names, and other compounds' names.
CONSIDERED = 5
# How many names besides the common and the IUPAC name a compound gets, by the least `use` that earns them.
SYNONYMS = ((19, 2), (15, 1), (0, 0))
# A name that OPSIN cannot read is only believed if it is among this many at the head of the list.
BELIEVED = 2
ISOMER = re.compile(r"\d*[RSEZ][,)]|cis|trans")
# What a name begins with if it says which mirror image is meant, as "(R)-(+)-limonene" does.
HANDEDNESS = re.compile(r"^(?:(?:\((?:[RS+-]|\+/-)\)|DL|D|L)-)+")


def names_of_catalogue() -> set[str]:
    """The keys that mean something already."""
    named, extra = read(DATA / "named.json"), read(DATA / "names.json")
    records = [*LIBRARY.values(), *solutes(), *named["blends"], *extra["blends"]]
    records += read(DATA / "working-fluids.json")["working"]
    names = [record.get(part, "") for record in records for part in ("name", "cas", "formula")]
    names += [name for record in records for name in record.get("synonyms", [])]
    names += [name for _, more in extra["common"] for name in more] + [n for more, _ in extra["choices"] for n in more]
    return {key(name) for name in [*names, *named["vague"], *(name for name, *_ in named["implied"])]}


def listed(entry: Entry) -> list[str]:
    head = (spelling.cased(name) for name in entry.names[: 2 * CONSIDERED])
    return list(dict.fromkeys(filter(spelling.is_usable, head)))[:CONSIDERED]


def iupac(one: Compound) -> list[str]:
    return [name for entry in one.entries[:1] for name in spelling.preferred(entry.systematic, entry.names)]


def forms(one: Compound) -> list[str]:
    """Other systematic ways to write a catalogue fluid's names."""
    own = [one.fluid["name"], *one.fluid.get("synonyms", [])[:2]] if one.fluid else []
    own += [spelling.cased(spelling.with_usual_prefixes(entry.systematic.lower())) for entry in one.entries[:1]]
    return [form for name in own for form in spelling.systematic_forms(name) if spelling.is_usable(form)]


def synonyms_earned(entry: Entry) -> int:
    return next(count for least, count in SYNONYMS if entry.use >= least)


def candidates(entry: Entry) -> list[str]:
    return listed(entry)[: 2 + 2 * synonyms_earned(entry)]


class Namer:
    def __init__(self, entries: list[Entry], compounds: list[Compound]) -> None:
        self.taken = names_of_catalogue() | {""}
        # The skeletons that PubChem lists each name for, at the head of a list.
        self.meanings: dict[str, set[str]] = defaultdict(set)
        for entry in entries:
            for name in entry.names[:CONSIDERED]:
                self.meanings[key(name)].add(entry.inchi_key[: identity.SKELETON])
        self.stereoisomers = Counter(identity.compound(one.smiles)[: identity.SKELETON] for one in compounds)
        texts = {name for one in compounds for entry in one.entries for name in candidates(entry)}
        texts |= {name for one in compounds for name in iupac(one) + (forms(one) if one.fluid else [])}
        self.parsed = dict(zip(sorted(texts), structures.parse(sorted(texts)), strict=True))

    def spells(self, name: str, one: Compound) -> bool:
        """Whether OPSIN reads the name as this compound."""
        named = self.parsed[name]
        if one.fluid and named:
            # A record may have stereochemistry that the name lacks, and then the name fits its isomer too.
            return ("." in named) == ("." in one.smiles) and structures.agrees(named, one.smiles)
        has_isomers = self.stereoisomers[identity.compound(one.smiles)[: identity.SKELETON]] > 1
        if named and has_isomers and (identity.has_stereochemistry(one.smiles) or ISOMER.search(name)):
            return identity.compound(named) == identity.compound(one.smiles)
        return bool(named) and identity.can_mean(named, one.smiles)

    def fits(self, name: str, entry: Entry, one: Compound) -> bool:
        if self.parsed[name]:
            # OPSIN guesses the locants that a name such as "dichlorophenol" leaves out.
            is_plain = len(self.meanings[key(name)]) < 2 or bool(re.search(r"\d", name))
            return is_plain and self.spells(name, one)
        is_isomer = key(name) == f"iso{key(entry.names[0])}"
        return name in listed(entry)[:BELIEVED] and len(self.meanings[key(name)]) < 2 and not is_isomer

    def give(self, one: Compound, names: list[str], most: int) -> None:
        """Gives it the first few of the names that are still free."""
        for name in names:
            if most and key(name) not in self.taken:
                self.taken.add(key(name))
                one.names.append(name)
                most -= 1

    def fitting(self, entry: Entry, one: Compound) -> list[str]:
        return [name for name in candidates(entry) if self.fits(name, entry, one)]

    def give_listed(self, listed: list[Listed], compounds: list[Compound]) -> None:
        known: dict[str, Compound] = {}
        for one in compounds:
            for smiles in [one.smiles, *(entry.smiles for entry in one.entries)]:
                known.setdefault(identity.compound(smiles), one)
        for row in listed:
            if row.compound not in known:
                raise ValueError(f"{row.systematic} does not say which isomer it is")
            free = [name for name in row.names if key(name) not in self.taken and not CAS.fullmatch(name)]
            self.taken.update(map(key, free))
            (known[row.compound].names if row.is_common else known[row.compound].abbreviations).extend(free)

    def add_mirror_images(self, one: Compound) -> None:
        """Names such as "D-limonene", wherever they are listed. With more stereocentres they could be other isomers."""
        own = [*one.names, one.fluid["name"]] if one.fluid else one.names
        stems = {key(HANDEDNESS.sub("", name)) for name in own}
        handed = [
            entry for entry in one.entries if "@" in entry.smiles and not identity.has_stereochemistry(entry.smiles)
        ]
        for entry in handed:
            names = [spelling.cased(name) for name in entry.names]
            found = [name for name in names if HANDEDNESS.match(name) and key(HANDEDNESS.sub("", name)) in stems]
            self.give(one, found, 4 * synonyms_earned(entry))
        if handed and own and not one.fluid and key(plain := HANDEDNESS.sub("", own[0])) in map(key, own):
            one.names.sort(key=lambda name: key(name) != key(plain))

    def name_fluid(self, one: Compound) -> None:
        self.give(one, [name for name in iupac(one) if self.spells(name, one)][:1], 1)
        self.give(one, [name for name in forms(one) if self.spells(name, one)], 3)
        # A record whose names were corrected must not get the wrong ones back. Salts' lists are of minerals.
        if one.fluid and one.fluid["id"] not in CORRECTIONS and "ions" not in one.fluid:
            for entry in one.entries:
                self.give(one, self.fitting(entry, one)[: 1 + synonyms_earned(entry)], CONSIDERED)
                self.give(one, [entry.cas], 1)
            self.add_mirror_images(one)

    def name_outsider(self, one: Compound) -> None:
        """Its common name, which is shown, and its IUPAC name."""
        systematic = [name for name in iupac(one) if self.spells(name, one)][:1]
        self.give(one, self.fitting(one.entries[0], one) + systematic, 1)
        self.give(one, systematic, 1)

    def add_synonyms(self, one: Compound) -> None:
        first, *others = one.entries
        self.give(one, self.fitting(first, one), synonyms_earned(first))
        for entry in others:
            self.give(one, self.fitting(entry, one), 1 + synonyms_earned(entry))
            self.give(one, [entry.cas] if one.names else [], 1)
        self.add_mirror_images(one)

    def add_plain_name(self, one: Compound) -> None:
        """Such as "galactose" for "(+)-galactose", if nothing else has come to be called so."""
        stems = [HANDEDNESS.sub("", name) for name in one.names if HANDEDNESS.match(name)]
        self.give(one, [stem for stem in stems if not re.search(r"[\d(]", stem)], 1)
