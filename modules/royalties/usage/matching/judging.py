"""Finds what a line may mean, and says whether the best of it is beyond doubt."""

from collections.abc import Iterator
from typing import NamedTuple

from rapidfuzz import fuzz

from .catalogue import Card, Catalogue
from .indexing import CREDIT, NAME, TITLE
from .likeness import Level, Likeness, compare_names, compare_titles
from .spelling import Title, Words, read_name
from .wording import Line, Names, Reading

BY_IDENTIFIER = 100
BY_ROLE = {"artist": 30, "performer": 22, "writer": 22}
BY_WRITER, WRITERS_AGREE = 16, 5
# So many creations of one title are compared with a line that has no artist of ours.
MOST_NAMESAKES = 60
SAME_SECONDS = 3
# Shorter titles are so common that they say little.
TELLING = 8


class Fit(NamedTuple):
    card: Card
    points: int
    reason: str
    doubt: str | None
    version: int  # How well the words such as "Live" agree.
    since: int  # When the newest fact that it rests on became public.


class Credit(NamedTuple):
    """A name in the line that is, or is like, one of our artists."""

    artist: str
    likeness: Likeness
    since: int
    is_one_of: bool = False
    is_writer: bool = False
    is_faint: bool = False  # The "Simon" of "Simon & Garfunkel" need not be our Simon.


def prepare(catalogue: Catalogue, lines: list[tuple[Line, list[Reading]]]) -> None:
    """Load in a few queries what judging these lines will ask for."""
    catalogue.make_room()
    identifiers = [each for line, _ in lines for each in line.identifiers]
    catalogue.load_behind(identifiers)
    catalogue.load_clashes(each for each in identifiers if catalogue.terms(each))
    names = {n for _, ways in lines for way in ways for n, _ in way.artists + way.writers}
    catalogue.load_terms(NAME + name.key for name in names)
    catalogue.load_alike((n for _, ways in lines for n, _ in ways[0].artists[:1]), widely=True)
    catalogue.load_alike(names)
    artists = {term.code for name in names for term in catalogue.artists(name)}
    artists.update(line.band for line, _ in lines if line.band)
    cards = catalogue.load_behind(CREDIT + code for code in artists)
    titles = (way.title for _, ways in lines for way in ways if way.writers or not way.artists)
    cards += catalogue.load_behind((TITLE + each.main.key for each in titles), MOST_NAMESAKES)
    if any(way.writers for _, ways in lines for way in ways):
        works = {catalogue.work_of(card) for card in cards}
        catalogue.load_cards(code for work in works for code in work.values("writer"))


def judge(catalogue: Catalogue, line: Line, ways: list[Reading]) -> Fit | None:
    """Return the best fit. With a doubt, it is a proposal."""
    if not (fits := ranked(catalogue, line, ways)):
        return None
    best = fits[0]
    if best.doubt:
        return best
    artists = best.card.values("artist")
    equal = [
        fit
        for fit in fits
        if _rank(line, fit)[:2] == _rank(line, best)[:2]
        # Versions tell one artist's songs apart, but not two artists of one name.
        and (_class(fit) == _class(best) or fit.card.values("artist") != artists)
    ]
    if len(equal) == 1:
        return best
    is_one_work = len({catalogue.work_of(fit.card) for fit in equal}) == 1
    if len({tuple(fit.card.values("artist")) for fit in equal}) > 1:
        # Nothing says whose recording it was, but the work itself is certain.
        works = [fit for fit in equal if not fit.card.work and fit.reason in ("iswc", "writers")]
        return works[0] if is_one_work and works else best._replace(doubt="several")
    is_told_apart = _is_as_long(line, best.card) and all(
        _is_longer_or_shorter(line, fit.card) for fit in equal[1:]
    )
    return best if is_one_work or is_told_apart else best._replace(doubt="several")


def ranked(catalogue: Catalogue, line: Line, ways: list[Reading]) -> list[Fit]:
    """Return each card's best fit, the best first."""
    fits = list(_by_identifier(catalogue, line, ways))
    if not any(fit.points == BY_IDENTIFIER + Level.SAME + 10 for fit in fits):
        named = [fit for way in ways for fit in _by_name(catalogue, line, way)]
        fits = _reconciled(catalogue, fits, named)
        if all(fit.doubt for fit in fits):
            fits += [fit for way in ways for fit in _by_title(catalogue, line, way)]
    best: dict[Card, Fit] = {}
    for fit in sorted(fits, key=lambda fit: _rank(line, fit)):
        best.setdefault(fit.card, fit)
    return list(best.values())


def _rank(line: Line, fit: Fit) -> tuple[int, ...]:
    """What is added late, or by a stranger, must not push aside what is as good and sure."""
    card = fit.card
    return (
        -fit.points,
        fit.doubt in ("late", "foreign"),
        -fit.version,
        bool(fit.doubt),
        line.isrc not in card.values("isrc"),
        not _is_as_long(line, card),
        bool(card.work),
        card.id,
    )


def _class(fit: Fit) -> int:
    """Plain titles are alike, whatever their durations."""
    return 3 if fit.version == 5 else fit.version


def _is_as_long(line: Line, card: Card) -> bool:
    return bool(line.length and card.duration and abs(line.length - card.duration) <= SAME_SECONDS)


def _is_longer_or_shorter(line: Line, card: Card) -> bool:
    return bool(line.length and card.duration and abs(line.length - card.duration) > 15)


def _version(line: Line, card: Card, stated: Title, ours: Title) -> int:
    """Words such as "Live" choose among recordings, then the duration, and else the plain one."""
    if stated.version and stated.version == ours.version:
        return 9
    if {word for word in stated.version & ours.version if word.isalpha()} - {"edit", "at", "in"}:
        return 8
    is_as_long = _is_as_long(line, card) and not ours.is_remix
    return 4 * (is_as_long and bool(ours.version)) + (not ours.version) * (5 if is_as_long else 3)


def _titles(line: Line, card: Card, way: Reading) -> Iterator[tuple[Title, int, Likeness]]:
    if bool(card.release) == bool(line.is_release):
        for title, since in card.titles:
            if likeness := compare_titles(way.title, title, _is_as_long(line, card)):
                yield title, since, likeness


def _by_identifier(catalogue: Catalogue, line: Line, ways: list[Reading]) -> Iterator[Fit]:
    for identifier in line.identifiers:
        cards = catalogue.cards(identifier)
        for card in [each for each in cards if each.can_pay] or cards:
            kind, since = next((x[0], x[2]) for x in card.facts if x[1] == identifier)
            level, version = _agreement(line, card, ways)
            doubt = None
            if level is None:
                doubt = "contradicted"
            elif catalogue.has_stated_later(card, identifier):
                doubt = "stated_later"
            elif since > line.arrived:
                doubt = "late"
            elif card.is_foreign:
                doubt = "foreign"
            # One that is not trusted counts less than a title with its artist.
            points = 45 - 5 * (level is None) if doubt else BY_IDENTIFIER + (level or 0)
            points += 0 if doubt or kind == "iswc" else 10
            yield Fit(card, points, kind, doubt, version, since)


def _agreement(line: Line, card: Card, ways: list[Reading]) -> tuple[Level | None, int]:
    """Say how well a title agrees with the card of its identifier. None: it contradicts."""
    if not ways[0].title.main.key:
        return Level.SAME, _version(line, card, ways[0].title, card.titles[0][0])
    found = []
    for way in ways:
        for title, since in card.titles:
            said, ours = way.title.main, title.main
            likeness = compare_titles(way.title, title, is_backed=True)
            if since > line.arrived:
                continue
            if likeness and (likeness.is_sure or likeness.level == Level.SAME):
                found.append((likeness.level, _version(line, card, way.title, title)))
            elif _resembles(said, ours):
                found.append((Level.SIMILAR, 0))
    return max(found) if found else (None, 0)


def _resembles(said: Words, ours: Words) -> bool:
    is_near = fuzz.ratio(said.key, ours.key) >= 88 or ours.key.startswith(said.key)
    return is_near and said.numbers == ours.numbers and len(said.key) >= TELLING


def _reconciled(catalogue: Catalogue, identified: list[Fit], named: list[Fit]) -> list[Fit]:
    """Weigh identifiers that leave a choice against what title and artist say."""
    sure = [fit for fit in named if not fit.doubt]
    if not (identified and sure):
        return identified + named
    best = max(sure, key=lambda fit: fit.points)
    works = {catalogue.work_of(fit.card) for fit in sure if fit.points == best.points}
    fits = []
    for fit in identified:
        work = catalogue.work_of(fit.card)
        if fit.doubt:
            fit = fit._replace(points=min(fit.points, best.points - 1))
        elif work not in works and fit.points % BY_IDENTIFIER < Level.SAME and best.points >= 70:
            fit = fit._replace(doubt="contradicted")
        elif fit.reason == "iswc":
            # It names the work. The artist says which recording.
            fits += [
                each._replace(points=each.points + 2 * BY_IDENTIFIER)
                for each in sure
                if catalogue.work_of(each.card) is work
                and not any(x.reason == "isrc" and not x.doubt for x in identified)
            ]
        fits.append(fit)
    return fits + named


def _credits(catalogue: Catalogue, line: Line, way: Reading) -> Iterator[Credit]:
    if line.band and not way.artists and (names := catalogue.names_of(line.band)):
        yield Credit(line.band, Likeness(Level.SAME, True), min(since for _, since in names))
    is_telling = len(way.title.main.key) >= TELLING
    for is_writer, stated in enumerate((way.artists, way.writers)):
        for name, is_one_of in stated:
            for term in catalogue.artists(name):
                if likeness := compare_names(name, read_name(term.text), is_telling):
                    is_faint = is_one_of and len(name.words) == 1 and len(name.full_key) < 7
                    flags = is_one_of, bool(is_writer), is_faint
                    yield Credit(term.code, likeness, term.since, *flags)


def _by_name(catalogue: Catalogue, line: Line, way: Reading) -> Iterator[Fit]:
    if not way.title.main.key:
        return
    for credit in _credits(catalogue, line, way):
        ours = catalogue.repertoire(credit.artist)
        for card in ours.near(way.title):
            for title, since, likeness in _titles(line, card, way):
                for role, artist, credited in card.facts:
                    if artist == credit.artist and (role == "writer" or not credit.is_writer):
                        # A new song of an artist counts at once, and a new credit does not.
                        is_own = artist in card.values("artist") and credited == card.first
                        newest = max(since, credit.since, 0 if is_own else credited)
                        found = Found(card, title, likeness, credit, role, newest)
                        yield _fit(catalogue, line, way, found)


class Found(NamedTuple):
    card: Card
    title: Title
    likeness: Likeness
    credit: Credit
    role: str
    since: int


def _fit(catalogue: Catalogue, line: Line, way: Reading, found: Found) -> Fit:
    card, title, likeness, credit, role, since = found
    writers = _writers_named(catalogue, card, way.writers)
    points = likeness.level + (BY_WRITER if credit.is_writer else BY_ROLE[role])
    points -= {Level.SAME: 0, Level.NEAR: 12}.get(credit.likeness.level, 20)
    points += WRITERS_AGREE * any(time <= line.arrived for _, time in writers or ())
    points -= 3 * (not way.is_literal) + 4 * (credit.is_one_of and not credit.is_writer)
    points += 2 * (way.title.main[1:3] == title.main[1:3])
    doubt = _doubt(catalogue, line, way, found, writers)
    version = _version(line, card, way.title, title)
    reason = "writers" if credit.is_writer else "artist"
    return Fit(card, points, reason, doubt, version, max(since, card.first))


def _doubt(
    catalogue: Catalogue,
    line: Line,
    way: Reading,
    found: Found,
    writers: list[tuple[bool, int]] | None,
) -> str | None:
    card, title, likeness, credit, role, since = found
    is_backed = _is_as_long(line, card)
    is_exact = likeness.level == credit.likeness.level == Level.SAME
    is_telling = len(title.main.key) >= TELLING or is_backed
    if not (likeness.is_sure and way.is_sure):
        return "title"
    if not (credit.likeness.is_sure or (is_backed and credit.likeness.level >= Level.NEAR)):
        return "name"
    if not is_telling and credit.is_faint:
        return "name"
    if credit.is_writer and likeness.level < Level.SAME and not is_telling:
        return "title"
    if likeness.level == Level.SUBTITLE and not way.is_literal and credit.is_one_of:
        return "title"
    if (way.title.is_remix or title.is_remix) and way.title.version != title.version:
        return "remix"
    if not is_exact and not way.title.version and _is_longer_or_shorter(line, card):
        return "duration"
    iswcs = card.values("iswc") or catalogue.work_of(card).values("iswc")
    isrcs = [] if likeness.level > Level.NEAR else card.values("isrc")
    if any(x and ours and x not in ours for x, ours in ((line.iswc, iswcs), (line.isrc, isrcs))):
        return "other_identifier"
    # Where a band holds its songs itself, we do not know the writers' names.
    own = set(catalogue.work_of(card).values("writer")) <= set(card.values("artist"))
    if writers == [] and not credit.is_writer and not (own and way.artists):
        return "other_writers"
    if since > line.arrived:
        return "late"
    return "foreign" if card.is_foreign else None


def _writers_named(
    catalogue: Catalogue, card: Card, stated: Names
) -> list[tuple[bool, int]] | None:
    """Return for each of its writers in the line whether the initial is there too, and since when.

    None says that one side names no writers.
    """
    if not stated:
        return None
    work, found = catalogue.work_of(card), []
    credits = [(code, since) for kind, code, since in work.facts if kind == "writer"]
    for code, credited in credits:
        named = [
            (_has_initial(name, ours), max(credited, since))
            for ours, since in catalogue.names_of(code)
            for name, _ in stated
            if _has_surname(name, ours)
        ]
        found += [max(named, key=lambda each: (each[0], -each[1]))] if named else []
    return found if credits else None


def _has_surname(stated: Words, ours: Words) -> bool:
    surname = read_name(ours.words[-1]).key
    return surname in stated.key and len(surname) > 1 or fuzz.ratio(stated.key, ours.key) >= 85


def _has_initial(stated: Words, ours: Words) -> bool:
    if len(ours.words) < 2:
        return False
    return stated.key in (
        read_name(" ".join([ours.words[0][0], ".", *ours.words[1:]]).replace(" .", ".")).key,
        read_name(" ".join(ours.words[1:])).key + ours.words[0][0],
        read_name(" ".join([*ours.words[1:], ours.words[0]])).key,
    )


def _by_title(catalogue: Catalogue, line: Line, way: Reading) -> Iterator[Fit]:
    """For a line without an artist of ours. The same title by a stranger gives nothing."""
    key = TITLE + way.title.main.key
    if (way.artists and not way.writers) or len(catalogue.terms(key)) > MOST_NAMESAKES:
        return
    for card in catalogue.cards(key):
        for title, since, likeness in _titles(line, card, way):
            writers = _writers_named(catalogue, card, way.writers)
            version = _version(line, card, way.title, title)
            if likeness.level < Level.SAME:
                continue
            if writers:
                newest = max(since, *(time for _, time in writers))
                is_sure = likeness.is_sure and way.is_sure and not way.title.is_remix
                initials = sum(has_initial for has_initial, _ in writers)
                is_enough = initials > 1 or (initials and not way.artists and len(key) >= 10)
                doubt = None if is_sure and is_enough else "name"
                doubt = doubt or ("late" if newest > line.arrived else None)
                points = Level.SAME + 8 + len(writers) + initials
                yield Fit(card, points, "writers", doubt, version, max(newest, card.first))
            elif not (way.artists or way.writers):
                points = Level.SAME - 10 + _is_as_long(line, card)
                yield Fit(card, points, "title", "title_alone", version, max(since, card.first))
