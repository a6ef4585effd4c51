"""Chooses each compound's names. No name has two meanings, and none takes over one that the catalogue has."""

import re
from collections import defaultdict

from tools import structures
from tools.index import identity, spelling
from tools.index.compounds import Compound, solutes
from tools.index.pubchem import Entry
from tools.index.spelling import key
from tools.library import LIBRARY
from tools.records import CORRECTIONS, DATA, read

# Only this many of an entry's names are considered. Further down are trade names, and other compounds' names.
CONSIDERED = 5
# How many names besides the common and the IUPAC name a compound gets, by the least `use` that earns them.
SYNONYMS = ((19, 2), (15, 1), (0, 0))
# A name that OPSIN cannot read is only believed if it is among this many at the head of the list.
BELIEVED = 2
# A compound with a short common name is not sought by an IUPAC name longer than this.
LONGEST_IUPAC = 60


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
        self.taken = names_of_catalogue()
        # The skeletons that PubChem lists each name for, at the head of a list.
        self.meanings: dict[str, set[str]] = defaultdict(set)
        for entry in entries:
            for name in entry.names[:CONSIDERED]:
                self.meanings[key(name)].add(entry.inchi_key[: identity.SKELETON])
        texts = {name for one in compounds for entry in one.entries for name in candidates(entry)}
        texts |= {name for one in compounds for name in iupac(one) + (forms(one) if one.fluid else [])}
        self.parsed = dict(zip(sorted(texts), structures.parse(sorted(texts)), strict=True))

    def spells(self, name: str, one: Compound) -> bool:
        """Whether OPSIN reads the name as this compound."""
        named = self.parsed[name]
        if one.fluid and named:
            # A record may have stereochemistry that the name lacks, and then the name fits its isomer too.
            return ("." in named) == ("." in one.smiles) and structures.agrees(named, one.smiles)
        return bool(named) and identity.can_mean(named, one.smiles)

    def fits(self, name: str, entry: Entry, one: Compound) -> bool:
        if self.parsed[name]:
            # OPSIN guesses the locants that a name such as "dichlorophenol" leaves out.
            is_plain = len(self.meanings[key(name)]) < 2 or bool(re.search(r"\d", name))
            return is_plain and self.spells(name, one)
        return name in listed(entry)[:BELIEVED] and len(self.meanings[key(name)]) < 2

    def give(self, one: Compound, names: list[str], most: int) -> None:
        """Gives it the first few of the names that are still free."""
        for name in names:
            if most and key(name) not in self.taken:
                self.taken.add(key(name))
                one.names.append(name)
                most -= 1

    def fitting(self, entry: Entry, one: Compound) -> list[str]:
        return [name for name in candidates(entry) if self.fits(name, entry, one)]

    def name_fluid(self, one: Compound) -> None:
        self.give(one, [name for name in iupac(one) if self.spells(name, one)][:1], 1)
        self.give(one, [name for name in forms(one) if self.spells(name, one)], 3)
        # A record whose names were corrected must not get the wrong ones back.
        if one.fluid and one.fluid["id"] not in CORRECTIONS:
            for entry in one.entries:
                self.give(one, self.fitting(entry, one)[: 1 + synonyms_earned(entry)], CONSIDERED)
                self.give(one, [entry.cas], 1)

    def name_outsider(self, one: Compound) -> None:
        """Its common name, which is shown, and its IUPAC name."""
        systematic = [name for name in iupac(one) if self.spells(name, one)][:1]
        self.give(one, self.fitting(one.entries[0], one) + systematic, 1)
        self.give(one, [name for name in systematic if len(name) <= LONGEST_IUPAC], 1)

    def add_synonyms(self, one: Compound) -> None:
        first, *others = one.entries
        self.give(one, self.fitting(first, one), synonyms_earned(first))
        for entry in others:
            self.give(one, self.fitting(entry, one), 1 + synonyms_earned(entry))
            self.give(one, [entry.cas] if one.names else [], 1)
