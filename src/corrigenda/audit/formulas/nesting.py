"""How the variable of a limit enters the integrals and sums under it."""

from corrigenda.audit.formulas.tree import Node, unbracketed


def is_improper_integral(body: Node, variable: str) -> bool:
    """Whether the variable is only ever an end of integrals, so that infinity can stand for it."""
    ends = 0
    for node in body.walk():
        if (node.kind, node.value) == ("call", "integral"):
            own = [unbracketed(x).text for x in node.children[2:] if variable in x.names]
            ends += len({*own} & {variable, f"-{variable}"})
    return 0 < ends == sum((x.kind, x.value) == ("name", variable) for x in body.walk())


def samples_a_range(body: Node, variable: str) -> bool:
    """Whether the variable moves an integral or a series, of which only samples are seen."""
    return any(
        node.kind == "call"
        and variable in node.names
        and (node.value == "integral" or (node.value in ("sum", "prod") and "inf" in node.names))
        for node in body.walk()
    )
