"""Relations, sums, products and powers: a row of atoms as a tree."""

from collections.abc import Sequence
from dataclasses import replace

from corrigenda.audit.formulas.latex import (
    bars,
    calls,
    capitals,
    derivatives,
    enclosures,
    large,
    named,
    nodes,
    opaque,
    phrases,
    powers,
    primes,
    products,
    quantities,
    superscripts,
    symbols,
    tensors,
    units,
)
from corrigenda.audit.formulas.latex.atoms import (
    END,
    SPACED,
    Atom,
    Cursor,
    divided,
    extent,
    refusal,
)
from corrigenda.audit.formulas.latex.congruences import MODULO
from corrigenda.audit.formulas.latex.context import Context
from corrigenda.audit.formulas.latex.ellipsis import DOTS, multiplied, summed, with_remainder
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
from corrigenda.audit.formulas.latex.transcript import transcribed
from corrigenda.audit.formulas.syntax import MAX_DEPTH, MAX_TOKENS
from corrigenda.audit.formulas.tree import Node, unbracketed

_BETWEEN_FACTORS = MULTIPLYING | {"∗", ":"}
NO_RELATION = "an expression without a relation"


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
            transcribed(part) if k and signs[k - 1].text == "∈" else self._side(part)
            for k, part in enumerate(parts)
        ]
        if not signs:
            raise Refused(NO_RELATION)
        operators = ["=" if sign.text == "≡" else sign.text for sign in signs]
        for k, operator in enumerate(operators):
            if operator == "=" and any(map(quantities.is_cut_off, parts[k : k + 2])):
                operators[k] = "≈"
        return Node("relation", "", tuple(sides), ("", *operators), extent(atoms))

    def _side(self, atoms: Sequence[Atom]) -> Node:
        if len(items := opaque.items(self, atoms, bracketed=False)) > 1:
            return self.opaque(CONSTRUCTS[","], "listed", *map(self.expression, items))
        return self.expression(atoms)

    def expression(self, atoms: Sequence[Atom]) -> Node:
        if any(atom.kind == "prose" for atom in atoms):
            atoms = phrases.as_names(atoms)
        if len(parts := divided(atoms, [MODULO])) == 2:
            return self.opaque(CONSTRUCTS[MODULO], MODULO, *map(self.expression, parts))
        if places := [k for k, atom in enumerate(atoms) if atom.is_sign("|")]:
            return self.expression(bars.with_bar_fenced(self, atoms, places[0]))
        cursor, terms = Cursor(atoms), list[Operand]()
        while cursor or not terms:
            if terms and not cursor.peek().is_sign(ADDING):
                raise refusal(cursor.peek())
            sign = self.sign(cursor) if cursor.peek().is_sign(ADDING) else "+"
            if cursor.peek().is_sign("…") and not cursor.peek(1).is_operand:
                terms.append((sign, replace(DOTS, span=cursor.pop().span)))
            else:
                terms.append((sign, self._summed_term(cursor)))
        try:
            is_open = terms[-1][1] == DOTS
            terms = (is_open and with_remainder(terms, self.survey.beside(atoms))) or summed(terms)
        except Refused as cause:
            self.cannot_evaluate("dots for further terms" if terms[-1][1] == DOTS else str(cause))
        return nodes.total(terms, extent(atoms))

    def _summed_term(self, cursor: Cursor) -> Node:
        """With the sum that a repeated index implies."""
        start, node = cursor.at, self.term(cursor)
        if not (self.survey.repeated or self.survey.paired):
            return node
        term = cursor.atoms[start : cursor.at]
        counts = tensors.counted(term)
        paired = self.survey.paired and self.survey.paired & tensors.paired(term)
        found = {x for x in self.survey.repeated if counts[x] > 1} | paired
        twice = sorted(found - tensors.summed_within(node, term) if found else found)
        likely = any(tensors.is_contraction(term, x) for x in twice)
        if twice and self.whether("a repeated index", "is summed over", "is not summed", likely):
            construct = "a repeated index, which may imply a sum"
            return self.opaque(construct, "sum_over", node, *map(nodes.name, twice))
        return node

    def sign(self, cursor: Cursor) -> str:
        if not cursor.peek().bare:
            raise Refused("a sign with a script")
        return cursor.pop().text

    def term(self, cursor: Cursor) -> Node:
        first = cursor.peek()
        factors = [("*", node) for node in self._signed_run(cursor)]
        while cursor.peek().is_sign(_BETWEEN_FACTORS) or opaque.operator_of(cursor):
            if operator := opaque.operator_of(cursor):
                cursor.pop()
                operands = nodes.product(factors), nodes.times(self._signed_run(cursor))
                factors = [("*", self.opaque(*operator, *map(unbracketed, operands)))]
                continue
            is_outermost = not self._depth and cursor.peek(-1).kind == "fraction"
            sign = self.sign(cursor)
            start, run = cursor.at, self._signed_run(cursor)
            # Who builds one fraction seldom divides it by several factors with a slash.
            if sign == "/" and is_outermost and run[1:]:
                products.may_mean_or(self)
            if sign == ":" and not products.is_ratio(factors, run):
                operands = nodes.product(factors), nodes.times(run)
                factors = [("*", self.opaque(CONSTRUCTS[":"], "colon", *operands))]
                continue
            if sign in "/÷:":
                factors += self._divisors(factors, run, cursor.atoms[start : cursor.at])
                continue
            left, right = nodes.product(factors), nodes.times(run)
            if sign in "*∗" and products.convolves(self, left, right, sign):
                factors = [("*", self.opaque(CONSTRUCTS["∗"], "convolution", left, right))]
            elif products.are_vectors(self, left, right, sign):
                operation = "cross" if sign == "×" else "dot"
                factors = [("*", nodes.call(operation, left, right, span=cursor.since(first)))]
            else:
                factors += [("*", node) for node in run]
        try:
            factors = multiplied(factors)
        except Refused as cause:
            self.cannot_evaluate(str(cause))
        return nodes.product(factors, cursor.since(first))

    def _divisors(
        self, above: list[Operand], run: list[Node], atoms: Sequence[Atom]
    ) -> list[Operand]:
        if DOTS in run:
            self.cannot_evaluate(CONSTRUCTS["…"])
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
            if factors and opaque.operator_of(cursor):
                break
            if cursor.peek().kind == "nothing":
                cursor.pop()
            elif cursor.peek().kind == "sign":
                factors.append(replace(DOTS, span=cursor.pop().span))
            elif factors and self.obstacle and _awaits_operand(factors[-1]):
                factors[-1] = nodes.call("applied", unbracketed(factors[-1]), self.factor(cursor))
            elif factors and calls.is_applied(self, factors[-1], cursor.peek(-1), cursor.peek()):
                places = opaque.arguments(self, cursor.pop().parts[0])
                construct, body = "an expression applied as a function", unbracketed(factors[-1])
                node = self.opaque(construct, "value_of", body, *places)
                factors[-1] = self.scripted(node, cursor.peek(-1))
            else:
                factors.append(self.factor(cursor))
        return factors

    def factor(self, cursor: Cursor) -> Node:
        """One that raises no doubt and leaves no note is read once for all the readings."""
        start, doubts = cursor.at, self.doubts
        around = cursor.peek(-1), cursor.peek(), cursor.atoms[-1] if cursor else END
        key = *map(id, around), len(cursor.atoms) - start, *self.bound, *self.counters
        if settled := self.survey.settled.get(key):
            cursor.at += settled[1]
            return settled[0]
        node = self._factor(cursor)
        noted = self.arrays or self.units or self.functions
        if doubts == self.doubts and not (noted and self.has_noted(node)):
            # The atoms are kept so that no others can take their identities.
            self.survey.settled[key] = node, cursor.at - start, around
        return node

    def _factor(self, cursor: Cursor) -> Node:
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
        if atom.kind == "number" and (
            atom.text != "1" or not (atom.sub or atom.marks or cursor.peek(1).parts)
        ):
            return quantities.number(self, cursor)
        if found := units.unit(self, cursor) or derivatives.derivative(self, cursor):
            return found
        if found := capitals.operation(self, cursor) or opaque.operand(self, cursor):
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
        if (
            atom.sup
            and atom.kind in ("fence", "accent")
            and superscripts.labels_a_bracket(self, atom.sup)
        ):
            construct = "a label on a compound expression"
            return self.opaque(construct, "superscripted", unbracketed(node), transcribed(atom.sup))
        return self.raised(node, atom.sup, atom)

    def raised(self, base: Node, script: Sequence[Atom] | None, atom: Atom) -> Node:
        if not script:
            return base
        span = base.span[0] if base.span else atom.start, max(atom.end, (base.span or (0, 0))[1])
        return powers.raised(self, base, script, span)
