"""Terms that we cannot evaluate, such as f(x), a_n or y', taken as symbols.

An identity holds whatever their values are, so a step that only carries them along can be checked.
"""

from dataclasses import replace

from corrigenda.audit.formulas.functions import OPERATORS
from corrigenda.audit.formulas.given.links import name
from corrigenda.audit.formulas.latex.model import Reading
from corrigenda.audit.formulas.readings import substituted
from corrigenda.audit.formulas.tree import Node, unbracketed

Lumps = dict[Node, Node]


def lumped(reading: Reading) -> tuple[Reading, Lumps] | None:
    """With what each new symbol stands for. None unless both sides have just the same terms."""
    lumps: Lumps = {}

    def symbol(node: Node) -> Node | None:
        if not _is_unknown(node, reading.functions):
            return None
        key = name(node.text.replace("`", "").replace(" ", ""))
        lumps[key] = node
        return replace(key, span=node.span)

    tree = substituted(reading.tree, symbol)
    left, right = ({x for x in lumps if x.value in side.names} for side in tree.children)
    operators = (x for x in tree.walk() if x.kind == "call" and x.value in OPERATORS)
    # An integral or a sum would have to look inside them.
    is_varied = any(
        x.children[1].value in term.names
        for x in operators
        for key, term in lumps.items()
        if key.value in x.children[0].names
    )
    if not left or left != right or is_varied:
        return None
    return replace(reading, tree=tree, functions=frozenset()), lumps


def _is_unknown(node: Node, functions: frozenset[str]) -> bool:
    if node.kind == "call" and node.value == "d":
        inner = unbracketed(node.children[0])
        return inner.kind == "name" or _is_unknown(inner, functions)
    if node.kind == "call" and node.value == "norm":
        return unbracketed(node.children[0]).kind == "name"
    return node.kind == "index" or (node.kind == "call" and node.value in functions)
