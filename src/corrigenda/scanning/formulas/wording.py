"""What the words around a formula say of it: that it is denied, supposed, or in another algebra."""

import re
from collections.abc import Sequence
from functools import cached_property

from corrigenda.documents.model import NEARBY, EquationItem

# In characters: how far a denial reaches, the naming of another arithmetic, and a task.
_NEAR, _FAR = 300, 2000
_LIST = 800
_END = re.compile(r"(?<!\bi\.e)(?<!\be\.g)[.?!](?=[\s}]|\\par|$)|\\item\b|[。．？！]")


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![a-z])(?:{pattern})", re.IGNORECASE | re.VERBOSE)


_DENIAL = _words(r"""false(?!\W(?:pos|neg|disc|alarm))|untrue
    |incorrect|wrong|mistak|erroneous|contradi[ctz]|absurd|assurd|imposs?[ií][bv]
    |nonsens|fallac|paradox|bogus|flaw|invalid|tempt|na.{1,4}ve|misconception|misprint|typo|erra[td]
    |not\W+(?:be\W+)?(?:true|correct|right|valid|the\ case)|(?:an|common)\ error|disprove
    |counterexample|no\ solution|inconsist|extraneous|ridiculous|silly|oops
    |falsch|widerspruch|faux|fausse|fals[oa]|sbagli|ошибк|неверн|противореч|错误|不成立|矛盾""")
# These ask the reader to judge what follows, which may be a whole list.
_QUIZ = _words(r"""true\W+(?:or|/)\W*false|t/f|which\ of\ the|choice\{|multiplechoice|selectall
    |(?:find|spot|correct|identify|is|are)\ (?:the|any|all)\ (?:error|mistake|flaw)
    |what.{,12}wrong|error\(s\)|begin\{quote
    |wahr\ oder|vrai\ ou|verdad\w+\ ou?\ fals|vero\ o\ fals|判断|是否正确|对不对|верно\ ли""")
_DOUBT = _words(
    r"""not\b|cannot|never|whether|would|pretend|think|guess|instead\ of|formally|student"""
)
_SUPPOSING = _words(r"fail|might|suppos|assum|claim|conjectur|unless|if\b|iff\b")
_CONTRACTED, _ASKED = re.compile(r"n['’]t\b"), re.compile(r"[?？]\W*$")
_SOLVING = _words(r"""solv|solution|equat|roots?\b|satisf|when|set(?:ting)?\b|intersect|such\ that
    |so\ that|must|need|requir|want|find|condition|constraint|only|provided|where\b|relation
    |at\ which|for\ which|curve|surface|plane|line\b""")
_OTHER_ALGEBRA = _words(r"""[bp]?mod(?:ulo|ular)?\b|congruen|finite\ field|galois|boolean|xor\b
    |characteristic\W+[\dp]\b|GF\W{0,3}\(|(?:bb\W*|mathb[bf]\W*|\\)(?-i:[FZ]{1,2})\W*[_/]|binary|ternary|octal|hexadecimal
    |bitwise|base[\s$-]{1,3}(?:\d|two|eight|sixteen)|adic\b|floating|overflow|integer\ division
    |tropical|semiring|ordinal|cardinal|analytic\ continuation|ramanujan|ces.{1,4}ro\b|quaternion
    |grassmann|anti-?commut|nilpotent|idempotent|permutation|nim\b|digit\ arithmetic
    |dual\ number|corps\ fini|coset|normal\ subgroup|homomorphism|quotient\ (?:group|ring|map)""")
_IDENTITIES = _words(r"""identit|identidad|formul|formel|expand|simplif|factori[sz]|rewrit
    |тождеств|формул|公式|恒等式""")
_MATRICES = _words(r"matri[xc]|operator|commut|tensor|group\b|ring\b|algebra")
_ESTIMATE = _words(r"""approximat|estimat|rough|about|order\ of|rule\b|simpson|trapez|midpoint
    |taylor|maclaurin|lineari[sz]|riemann|partial\ sum|newton|euler|stirling|method|differential""")
_ITEM = re.compile(
    r"(?:\\(?:item|task|part|choice)|(?:^|\n) *(?:[-*]|\d+\.)|\(?\b[a-z]\))[^\w\\]*$"
)
# Part of the formula stands outside its delimiters, as in 2 $\times 3 = 6$.
_OPEN_BEFORE = re.compile(r"(?:[\d+×/^]|\\times|\\cdot)[\s~]*$")
_OPEN_AFTER = re.compile(r"[\s~]*(?:[\d+×=/^]|\\times|\\cdot|\\[lc]?dots|\.\.\.|…|\\underline|__)")
# A row with a left side of its own, as in -x &= 2, is no sequel to the row before.
_GOING_ON = re.compile(r"(?![^&]*\w[^&]*&\s*=)(?:\\q?quad|[\s&])*(?:[-+]|\\times|\\cdot)")


class Wording:
    def __init__(self, items: Sequence[EquationItem], place: int) -> None:
        self._items, self._place, self._item = items, place, items[place]

    @cached_property
    def denial(self) -> str:
        """Why the author does not seem to assert the formula."""
        if found := _DENIAL.search(f"{self._sentence} {self._item.latex}"):
            return f"the text may deny it ({found[0]!r})"
        is_asked = _ASKED.search(self._sentence) or _ASKED.search(self._item.latex)
        if found := is_asked or _QUIZ.search(f"{self._before[-_NEAR:]} {self._item.latex}"):
            return f"the text may ask whether it is true ({found[0]!r})"
        return "part of it may stand outside the formula" * self._is_fragment

    @cached_property
    def suspicion(self) -> str:
        """The like from further off, or that it may be meant in another arithmetic."""
        near = f"{self._before[-_NEAR:]} {self._item.latex} {self._after}"
        if found := _DENIAL.search(near) or _QUIZ.search(self._before[-_LIST:]):
            return f"the text nearby may deny it ({found[0]!r})"
        return self.other_arithmetic

    @cached_property
    def other_arithmetic(self) -> str:
        found = _OTHER_ALGEBRA.search(f"{self._before} {self._item.latex} {self._after}")
        return f"it may be meant in another arithmetic ({found[0]!r})" if found else ""

    def supposal(self, is_worked: bool) -> str:
        """What in its own sentence may question it. An "if" before a working is about others."""
        doubts = (_DOUBT, _CONTRACTED) if is_worked else (_DOUBT, _CONTRACTED, _SUPPOSING)
        found = next(filter(None, (x.search(self._sentence) for x in doubts)), None)
        return f"the text may only suppose it ({found[0]!r})" if found else ""

    @property
    def is_of_solving(self) -> bool:
        return bool(_SOLVING.search(self._sentence))

    @property
    def is_bare_item(self) -> bool:
        """Whether it is all that an item of a list says."""
        return bool(_ITEM.search(self._item.before)) and self._item.inline

    @property
    def is_of_identities(self) -> bool:
        return bool(_IDENTITIES.search(self._sentence))

    @property
    def is_of_matrices(self) -> bool:
        return bool(_MATRICES.search(self._before))

    @property
    def is_of_estimates(self) -> bool:
        return bool(_ESTIMATE.search(f"{self._before[-_NEAR:]} {self._after}"))

    @property
    def _is_fragment(self) -> bool:
        item, rest = self._item, self._items[self._place + 1 : self._place + 2]
        is_adjacent = rest and not re.sub(r"\\(?!item)[a-z]+|[\s{}&~\\]", "", item.after)
        if is_adjacent and _GOING_ON.match(rest[0].latex):
            return True
        if not item.inline:
            return False
        is_joined = self._place and not item.before.strip() and self._items[self._place - 1].inline
        return bool(is_joined or _OPEN_BEFORE.search(item.before) or _OPEN_AFTER.match(item.after))

    @cached_property
    def _sentence(self) -> str:
        start = _END.split(self._before[-_NEAR:])[-1]
        end = _END.search(self._after)
        is_over = re.search(r"\.\W*$", self._item.latex)
        return f"{start} {'' if is_over else self._after[: end.end() if end else None]}"

    @cached_property
    def _before(self) -> str:
        text = self._item.before
        for k in range(self._place - 1, -1, -1):
            if len(text) > _FAR:
                break
            item = self._items[k]
            skipped = item.after if len(item.after) == NEARBY else ""
            text = f"{item.before} {item.latex} {skipped}{text}"
        return " ".join(text[-_FAR:].split())

    @cached_property
    def _after(self) -> str:
        text = self._item.after
        for k in range(self._place + 1, len(self._items)):
            if len(text) > _NEAR:
                break
            text += f" {self._items[k].latex} {self._items[k].after}"
        return " ".join(text[:_NEAR].split())
