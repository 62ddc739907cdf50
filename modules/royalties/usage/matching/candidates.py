"""What the desk shows beside a line. It looks further than matching does."""

from rapidfuzz import fuzz

from . import bulk
from .indexing import CARDS
from .items import Matcher
from .judging import prepare, ranked

MOST = 6


def of_items(ids: list[int]) -> dict[int, str]:
    """Return the ids of cards, the best first, each with the reason."""
    matcher, found = Matcher(), {}
    catalogue = matcher.catalogue
    for item in matcher.read_items(ids):
        prepare(catalogue, [(item.line, item.ways)])
        for fit in ranked(catalogue, item.line, item.ways):
            found[fit.card.id] = f"doubt_{fit.doubt}" if fit.doubt else fit.reason
        title = item.ways[0].title.main
        codes = _similar_titles(" ".join(title.words)) if title.key else []
        catalogue.load_cards(codes)
        for card in filter(None, map(catalogue.card, codes)):
            best = max(fuzz.ratio(title.key, ours.main.key) for ours, _ in card.titles)
            if card.is_public and bool(card.release) == bool(item.line.is_release) and best >= 70:
                found.setdefault(card.id, "doubt_title_alone" if best == 100 else "doubt_title")
    return dict(list(found.items())[:MOST])


def _similar_titles(words: str) -> list[str]:
    if bulk.has_trigrams():
        query = f"SELECT code FROM {CARDS} WHERE ? <% search_text ORDER BY search_text <-> ?, id"
        return bulk.column(f"{query} LIMIT 30", words, words)
    start = max(words.split(), key=len)[:5]
    query = f"SELECT code FROM {CARDS} WHERE search_text LIKE ?"
    order = "ORDER BY abs(length(search_text) - ?), id LIMIT 200"
    return bulk.column(f"{query} {order}", f"%{start}%" if start.isalnum() else "", len(words))
