"""The LaTeX commands for characters beyond ASCII. They need amsmath and amssymb at most."""

from corrigenda.audit.latex.text import GREEK


def _commands(pairs: str) -> dict[str, str]:
    return {pair[0]: f"\\{pair[1:]}" for pair in pairs.split()}


# In maths mode.
MATH = {
    **{letter: f"\\{word}" for word, letter in GREEK.items()},
    **{
        greek: rf"\mathrm{{{c}}}" for greek, c in zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX", strict=True)
    },
    **_commands(
        "ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega "
        "φvarphi ϕphi εvarepsilon ϵepsilon ϑvartheta ϱvarrho ϖvarpi µmu ℓell ℏhbar "
        "∞infty ∂partial ∇nabla ∆Delta ∫int ∮oint ∑sum ∏prod √surd ′prime *ast ∗ast "
        "×times ·cdot ⋅cdot ÷div ±pm ∓mp ∘circ ⊗otimes ⊕oplus ∧wedge ∨vee ∩cap ∪cup "
        "≤leq ≥geq ⩽leqslant ⩾geqslant ≠neq ≈approx ≃simeq ≅cong ≡equiv ∼sim ∝propto ≪ll ≫gg "
        "≲lesssim ≳gtrsim ∈in ∉notin ⊂subset ⊆subseteq ⊥perp ∥parallel ‖Vert ∠angle "
        "→rightarrow ←leftarrow ↔leftrightarrow ⇒Rightarrow ⇔Leftrightarrow ↑uparrow ↓downarrow "
        "∀forall ∃exists ∅emptyset ¬neg ⟨langle ⟩rangle ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ⋯cdots "
        "✓checkmark •bullet †dagger ‡ddagger"
    ),
    **{sign: rf"\mathbb{{{c}}}" for sign, c in zip("ℂℕℚℝℤ", "CNQRZ", strict=True)},
    "ο": "o",
    "−": "-",
}

# In text mode. Braces keep a command from eating a space, and [ or * from becoming an option.
TEXT = {
    **{special: f"\\{special}" for special in "#$%&_{}"},
    **{
        character: f"{command}{{}}"
        for character, command in _commands(
            "\\textbackslash ^textasciicircum ~textasciitilde <textless >textgreater |textbar "
            '"textquotedbl `textasciigrave …textellipsis °textdegree ‰textperthousand §S ¶P '
            "©textcopyright ®textregistered £pounds €texteuro ¥textyen «guillemotleft "
            "»guillemotright „quotedblbase ¡textexclamdown ¿textquestiondown "
            "ßss æae ÆAE œoe ŒOE øo ØO łl ŁL đdj ĐDJ ıi ðdh ÐDH þth ÞTH"
        ).items()
    },
    "[": "{[}",
    "]": "{]}",
    "*": "{*}",
    "‘": "{`}",
    "’": "'",
    "“": "``",
    "”": "''",
    "–": "--",
    "—": "---",
    "‐": "-",
    "‑": "-",
    "⁄": "/",
    "\u00a0": "~",
}

# Combining marks: the accent in text, and in maths.
ACCENTS = {
    "\u0300": ("`", "grave"),
    "\u0301": ("'", "acute"),
    "\u0302": ("^", "hat"),
    "\u0303": ("~", "tilde"),
    "\u0304": ("=", "bar"),
    "\u0305": ("=", "bar"),
    "\u0306": ("u", "breve"),
    "\u0307": (".", "dot"),
    "\u0308": ('"', "ddot"),
    "\u030a": ("r", "mathring"),
    "\u030b": ("H", ""),
    "\u030c": ("v", "check"),
    "\u0323": ("d", ""),
    "\u0326": ("textcommabelow", ""),
    "\u0327": ("c", ""),
    "\u0328": ("k", ""),
}
