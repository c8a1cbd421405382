"""The many spellings of (mod n) after a formula, as the one sign "modulo"."""

from corrigenda.audit.formulas.latex.atoms import Atom

MODULO = "modulo"
_WORDS = ("mod", MODULO)


def with_moduli(atoms: list[Atom]) -> list[Atom]:
    r"""A \bmod in an equation is left to bind as a product does."""
    result: list[Atom] = []
    for atom in atoms:
        modulus = _modulus(atom.parts[0]) if atom.is_fence("([") and atom.bare else []
        is_tight = atom.kind != "prose" and atom.text == "mod"
        is_word = atom.text in _WORDS and atom.bare
        if result and (modulus or (is_word and (not is_tight or _is_congruence(result)))):
            while len(result) > 1 and (result[-1].text in ("quad", "&") or result[-1].is_sign(",")):
                result.pop()
            result += [Atom("sign", MODULO, *atom.span), *modulus]
        else:
            result.append(atom)
    return result


def _is_congruence(before: list[Atom]) -> bool:
    return before[-1].kind == "layout" or any(x.is_sign("≡") for x in before)


def _modulus(content: list[Atom]) -> list[Atom]:
    is_spelled = [x.text for x in content[:3]] == list("mod")
    if not is_spelled and not (content and content[0].text in _WORDS):
        return []
    rest = content[3 if is_spelled else 1 :]
    is_word = is_spelled and len(rest) > 1 and not rest[0].gap
    return [] if is_word else rest
