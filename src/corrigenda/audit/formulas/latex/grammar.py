"""Relations, sums, products and powers: a row of atoms as a tree."""

from collections.abc import Sequence
from dataclasses import replace

from corrigenda.audit.formulas.latex import (
    derivatives,
    enclosures,
    large,
    named,
    nodes,
    opaque,
    primes,
    quantities,
    symbols,
)
from corrigenda.audit.formulas.latex.atoms import (
    SPACED,
    Atom,
    Cursor,
    divided,
    extent,
    mentions,
    refusal,
)
from corrigenda.audit.formulas.latex.context import Context
from corrigenda.audit.formulas.latex.ellipsis import DOTS, multiplied, summed
from corrigenda.audit.formulas.latex.fences import TOO_DEEP
from corrigenda.audit.formulas.latex.lexicon import (
    ADDING,
    ALL_RELATIONS,
    CONSTRUCTS,
    LOOSE_RELATIONS,
    MULTIPLYING,
)
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.nodes import Operand
from corrigenda.audit.formulas.latex.survey import is_argument
from corrigenda.audit.formulas.latex.transcript import transcribed
from corrigenda.audit.formulas.syntax import MAX_DEPTH, MAX_TOKENS
from corrigenda.audit.formulas.tree import Node, unbracketed

NO_RELATION = "an expression without a relation"


def _is_applied(before: Atom, atom: Atom) -> bool:
    """As in (f + g)(x), where no product would bracket the x."""
    if not (before.is_fence("([{") and atom.is_fence("(") and atom.bare and is_argument(atom)):
        return False
    content = before.parts[0]
    has_letters = len(content) > 1 and any(x.kind == "letter" for x in content)
    is_inverse = [x.text for x in before.sup or ()] == ["-", "1"] and len(content) == 1
    return (
        bool(before.primes)
        or is_inverse
        or (has_letters and not mentions(content, [atom.parts[0][0].text]))
    )


def _awaits_operand(node: Node) -> bool:
    """As (∂_t + c ∂_x) does."""
    if (
        node.value in ("d", "grad", "div", "curl", "laplacian")
        and derivatives.BLANK in node.children
    ):
        return True
    return node.value != "applied" and any(map(_awaits_operand, node.children))


class Reader(Context):
    _depth = 0
    # The factors read. A subscript may be read several times over.
    steps = 0

    def relation(self, atoms: Sequence[Atom]) -> Node:
        signs = [atom for atom in atoms if atom.is_sign(ALL_RELATIONS)]
        parts = divided(atoms, ALL_RELATIONS)
        for sign in signs:
            if sign.text in LOOSE_RELATIONS:
                self.cannot_evaluate(CONSTRUCTS[sign.text])
        if signs and not all(parts):
            raise Refused("a relation with a side missing")
        if not all(sign.bare for sign in signs):
            raise Refused("a relation with a script")
        if any(sign.text == "∈" for sign in signs[:-1]) and any(x.is_sign(":") for x in atoms):
            raise Refused(CONSTRUCTS[":"])
        sides = [
            transcribed(part) if k and signs[k - 1].text == "∈" else self.expression(part)
            for k, part in enumerate(parts)
        ]
        if not signs:
            raise Refused(NO_RELATION)
        operators = ["=" if sign.text == "≡" else sign.text for sign in signs]
        for k, operator in enumerate(operators):
            if operator == "=" and any(map(quantities.is_cut_off, parts[k : k + 2])):
                operators[k] = "≈"
        return Node("relation", "", tuple(sides), ("", *operators), extent(atoms))

    def expression(self, atoms: Sequence[Atom]) -> Node:
        if bars := [k for k, atom in enumerate(atoms) if atom.is_sign("|")]:
            atoms = enclosures.with_bar_fenced(self, atoms, bars[0])
            return self.expression(atoms)
        cursor, terms = Cursor(atoms), list[Operand]()
        while cursor or not terms:
            if terms and not cursor.peek().is_sign(ADDING):
                raise refusal(cursor.peek())
            sign = self.sign(cursor) if cursor.peek().is_sign(ADDING) else "+"
            if cursor.peek().is_sign("…") and not cursor.peek(1).is_operand:
                terms.append((sign, replace(DOTS, span=cursor.pop().span)))
            else:
                terms.append((sign, self.term(cursor)))
        try:
            terms = summed(terms)
        except Refused as cause:
            self.cannot_evaluate("dots for further terms" if terms[-1][1] == DOTS else str(cause))
        return nodes.total(terms, extent(atoms))

    def sign(self, cursor: Cursor) -> str:
        if not cursor.peek().bare:
            raise Refused("a sign with a script")
        return cursor.pop().text

    def term(self, cursor: Cursor) -> Node:
        first = cursor.peek()
        factors = [("*", node) for node in self._signed_run(cursor)]
        while cursor.peek().is_sign(MULTIPLYING) or cursor.peek().is_sign(("∗", "mod")):
            sign = self.sign(cursor)
            start, run = cursor.at, self._signed_run(cursor)
            if sign in "/÷":
                factors += self._divisors(factors, run, cursor.atoms[start : cursor.at])
                continue
            left, right = nodes.product(factors), nodes.times(run)
            if sign == "mod":
                factors = [("*", self.opaque("a remainder", "mod", left, right))]
            elif sign in "*∗" and self._convolves(left, right):
                factors = [("*", self.opaque(CONSTRUCTS["∗"], "convolution", left, right))]
            elif self.is_array(left) and self.is_array(right):
                operation = "cross" if sign == "×" else "dot"
                factors = [("*", nodes.call(operation, left, right, span=cursor.since(first)))]
            else:
                factors += [("*", node) for node in run]
        return nodes.product(multiplied(factors), cursor.since(first))

    def _convolves(self, left: Node, right: Node) -> bool:
        if not left.names or not right.names or all(x in self.known for x in right.names):
            return False
        likely = all(x.calls & self.functions or x.names & set("fghk") for x in (left, right))
        likely |= self.is_array(left) and self.is_array(right)
        return self.whether("a star between factors", "convolves", "multiplies", likely)

    def _divisors(
        self, above: list[Operand], run: list[Node], atoms: Sequence[Atom]
    ) -> list[Operand]:
        if DOTS in run:
            raise Refused(CONSTRUCTS["…"])
        if len(run) > 1:
            numeric = bool(above) and above[-1][1].kind == run[0].kind == "number"
            likely = not numeric and not any(atom.gap == SPACED for atom in atoms[1:])
            subject = f"the slash before {run[0].text[:20]}"
            if self.whether(subject, "divides by all that follows", "divides by it alone", likely):
                return [("/", nodes.times(run))]
        return [("*" if k else "/", node) for k, node in enumerate(run)]

    def _signed_run(self, cursor: Cursor) -> list[Node]:
        first = cursor.peek()
        if not first.is_sign(ADDING):
            return self.run(cursor)
        sign = self.sign(cursor)
        return [nodes.total([(sign, nodes.times(self.run(cursor)))], cursor.since(first))]

    def run(self, cursor: Cursor) -> list[Node]:
        """Factors side by side."""
        factors: list[Node] = []
        if not cursor.peek().is_operand and not cursor.peek().is_sign("…"):
            raise refusal(cursor.peek())
        while cursor.peek().is_operand or cursor.peek().is_sign("…"):
            if cursor.peek().kind == "nothing":
                cursor.pop()
            elif cursor.peek().kind == "sign":
                factors.append(replace(DOTS, span=cursor.pop().span))
            elif factors and self.obstacle and _awaits_operand(factors[-1]):
                factors[-1] = nodes.call("applied", unbracketed(factors[-1]), self.factor(cursor))
            elif factors and _is_applied(cursor.peek(-1), cursor.peek()):
                places = opaque.arguments(self, cursor.pop().parts[0])
                construct = "an expression applied as a function"
                factors[-1] = self.opaque(construct, "value_of", factors[-1], *places)
            else:
                factors.append(self.factor(cursor))
        return factors

    def factor(self, cursor: Cursor) -> Node:
        self._depth += 1
        self.steps += 1
        if self._depth > MAX_DEPTH or self.steps > 2 * MAX_TOKENS:
            raise Refused(TOO_DEEP)
        first = cursor.peek()
        node = quantities.scaled(self, self._operand(cursor), cursor)
        while cursor.peek().is_sign("!"):
            double = cursor.pop().bare and cursor.peek().is_sign("!")
            mark = cursor.pop() if double else cursor.peek(-1)
            argument = node.children[0] if node.kind == "bracket" else node
            node = nodes.call("factorial" + "2" * double, argument, span=cursor.since(first))
            node = self.scripted(node, replace(mark, start=first.start))
        self._depth -= 1
        return node

    def _operand(self, cursor: Cursor) -> Node:
        atom = cursor.peek()
        if found := quantities.unit(self, cursor) or derivatives.derivative(self, cursor):
            return found
        if found := opaque.operand(self, cursor):
            return found
        if atom.kind == "number":
            return quantities.number(self, cursor)
        if atom.kind in ("letter", "word"):
            return named.spelled(self, cursor) or symbols.symbol(self, cursor)
        if atom.kind == "function":
            return named.applied(self, cursor.pop(), cursor)
        if atom.kind == "large":
            return large.operation(self, cursor)
        return enclosures.enclosed(self, cursor.pop())

    def scripted(self, node: Node, atom: Atom) -> Node:
        """The node with the primes and the superscript of the atom."""
        if atom.sub is not None:
            node = opaque.subscripted(self, node, atom)
        if atom.primes:
            node = primes.primed(self, node, atom)
        return self.raised(node, atom.sup, atom)

    def raised(self, base: Node, script: Sequence[Atom] | None, atom: Atom) -> Node:
        if not script:
            return base
        span = base.span[0] if base.span else atom.start, max(atom.end, (base.span or (0, 0))[1])
        mark = script[0].text if len(script) == 1 and script[0].bare else ""
        if mark == "°":
            return quantities.degrees(self, base, span)
        if mark in ("*", "∗"):
            return nodes.call("conj", base, span=span)
        if mark == "†" or (mark == "H" and self.is_array(base)):
            return self.opaque("an adjoint", "adjoint", base)
        if mark == "⊤" or (mark in ("T", "t") and self._transposes(base, script[0])):
            self.arrays |= {base.value} if base.kind == "name" else set()
            return nodes.call("transpose", base, span=span)
        if [x.text for x in script] in (["-", "T"], ["-", "⊤"]) and self.is_array(base):
            minus_one = nodes.total([("-", nodes.number(1))])
            return nodes.power(nodes.call("transpose", base), minus_one, span)
        exponent = self.expression(script)
        is_vector = base.text.lstrip("(")[:1].islower() and not nodes.is_square(base)
        if self.is_array(base) and exponent.text == "2" and is_vector:
            return nodes.call("dot", base, base, span=span)
        return nodes.power(base, exponent, span)

    def _transposes(self, base: Node, mark: Atom) -> bool:
        if mark.upright or self.is_array(base) or base.value in self.known.tables:
            return True
        if mark.text == "t" or "T" in self.known or base.kind == "number" or base.value == "e":
            return False
        return self.whether("a raised T", "transposes", "is an exponent")
