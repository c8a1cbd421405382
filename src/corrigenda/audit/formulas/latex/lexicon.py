"""What the commands and words of mathematical LaTeX stand for."""

import re

from corrigenda.audit.latex.glyphs import GREEK, SILENT, commands, pairs

LETTERS = {
    **{f"\\{up}{name}": name for name in GREEK for up in ("", "up")},
    **{f"\\{x}{name.title()}": name.title() for name in GREEK for x in ("", "var", "up")},
    **{f"\\var{name}": f"var{name}" for name in ("epsilon", "theta", "rho", "phi", "kappa", "pi")},
    **{f"\\Up{name}": name.title() for name in GREEK},
    **pairs(
        "ell=ell triangle,bigtriangleup=Delta hbar,hslash=hbar imath=i jmath=j infty=inf partial=∂ "
        "varsigma=varsigma angle,measuredangle=angle aleph=aleph wp=wp"
    ),
    "∞": "inf",
    "∂": "∂",
}
SIGNS = {
    **{sign: sign for sign in "+-/,;:!=<>.*±∓×·≈≡%°→"},
    "−": "-",
    "–": "-",
    "⋅": "·",
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "\\%": "%",
    "…": "…",
    **dict(zip("。，；＝", ".,;=", strict=True)),
    **dict.fromkeys("º˚∘", "°"),
    **dict(zip("∙•—∗∼∝≃≅≪≫∈′", "··-∗∼∝≈≅≪≫∈′", strict=True)),
    **pairs("""
        pm=± mp=∓ times=× cdot,cdotp,bullet,centerdot,bcdot,textperiodcentered=· div=÷ slash=/
        ldotp=. colon=: lt=< gt=>
        approx,simeq,approxeq,thickapprox=≈ textminus=- texttimes=× percent=%
        le,leq,leqslant,leqq=<= ge,geq,geqslant,geqq=>= ne,neq=!= to,rightarrow,longrightarrow=→
        equiv,coloneqq,coloneq,eqqcolon,Coloneqq,eqdef,triangleq,defeq=≡ prime=′
        circ,degree,textdegree,degr,arcdeg=°
        ldots,cdots,dots,dotsc,dotsb,dotsi,dotsm,dotso,hdots,vdots,ddots=… ast,star=∗
        dagger,dag=† ddagger=‡
        top,intercal=⊤ in=∈ downarrow,searrow=↓ uparrow,nearrow=↑ bmod=mod mod=modulo
        sim,thicksim=∼ propto,varpropto=∝ ll=≪ gg=≫ lesssim,lessapprox,la=≲ gtrsim,gtrapprox,ga=≳
        cong=≅ doteq=≐ gets,leftarrow,longleftarrow=← asymp=∼ rightharpoonup=→
        mapsto,longmapsto=↦ leftrightarrow,longleftrightarrow=↔
    """),
}
RELATIONS = frozenset(["=", "≈", "≡", "<", "<=", ">", ">=", "!="])
# Those that no value can be tested against.
LOOSE_RELATIONS = frozenset("∼∝≪≫≲≳≅≐←→∈≟↦↔")
ALL_RELATIONS = RELATIONS | LOOSE_RELATIONS
ADDING = frozenset("+-±∓")
MULTIPLYING = frozenset("*·×/÷")
ARROWS = pairs("""
    Rightarrow,implies,Longrightarrow,therefore,leadsto=⇒ Leftarrow,impliedby,Longleftarrow=⇐
    Leftrightarrow,iff,Longleftrightarrow=⇔ forall=for because=because
""") | {"⇒": "⇒", "⇔": "⇔", "∀": "for"}
OPENING = {"(": "(", "[": "[", "\\{": "{"} | pairs("lbrace={ lbrack=[ lfloor=⌊ lceil=⌈ langle=⟨")
CLOSING = {")": ")", "]": "]", "\\}": "}"} | pairs("rbrace=} rbrack=] rfloor=⌋ rceil=⌉ rangle=⟩")
BARS = {"|": "|", "\\|": "‖"} | pairs("vert,lvert,rvert=| Vert,lVert,rVert=‖")
SIZES = {f"\\{size}{side}": side for size in ("big", "Big", "bigg", "Bigg") for side in "lrm"}
SIZES |= pairs("left,mleft=l right,mright=r middle=m big,Big,bigg,Bigg=")
# What each adds to the name of its letter.
MARKS = pairs("""
    bar,Bar,overline,widebar=bar hat,Hat,widehat=hat tilde,Tilde,widetilde=tilde
    check,widecheck=check
    breve=breve mathring=ring dot,Dot=dot ddot,Ddot=ddot dddot=dddot underline=under
    vec,Vec,overrightarrow,mathbf,bm,boldsymbol,pmb,bold,symbf,symbfit,symbfup,mathbfit,textbf,vb=vec
    vv,va,mathsfbi,mathbfsf,tens,bs=vec overleftrightarrow=tensor acute=acute grave=grave
    slashed=slash wideparen,overarc=arc utilde,undertilde,underbar=under
    mathcal,mathscr,symcal,pazocal,mathpzc,EuScript=cal mathfrak=frak
    mathbb,mathbbm,mathds,symbb,Bbb=bb
""")
MARK_SWITCHES = pairs("bf,boldmath,bfseries=vec cal=cal")
UPRIGHT = frozenset(
    commands("mathrm mathsf mathtt mathup symup symsf symsfup operatorname mathit mathsfi symit")
)
TEXT = frozenset(
    commands(
        "text textrm textnormal textit textup textsf texttt textsc textsl textmd mbox hbox emph"
    )
)
FRACTIONS = pairs(
    "frac,dfrac,tfrac,cfrac,nicefrac,sfrac,case,slantfrac=fraction binom,dbinom,tbinom=binomial"
)
LARGE = pairs(
    "int,intop,bigintss,bigintsss,iint,iiint,iiiint,oint,oiint,ointctrclockwise=integral "
    "sum=sum prod=prod lim=limit"
)
EXTREMES = {x: x for x in ("sup", "inf", "limsup", "liminf", "argmin", "argmax")}
EXTREMES |= {"minimize": "min", "minimise": "min", "maximize": "max", "maximise": "max"}
THIN = frozenset([*commands(", ; : > thinspace enspace enskip medspace thickspace"), "\\ ", "~"])
# With the arguments that go with each, as for Stream.skip.
UNPRINTED = {
    **dict.fromkeys(
        commands("""
        ! / displaystyle textstyle scriptstyle scriptscriptstyle limits nolimits nonumber notag
        mathop mathrel mathbin mathord mathopen mathclose mathinner mathpunct relax protect strut
        mathstrut allowbreak nobreak negthinspace negmedspace negthickspace ensuremath boxed qedhere
        mathclap mathrlap mathllap lefteqn shoveleft shoveright xspace small footnotesize scriptsize
        tiny large Large normalsize cancel bcancel it mathnormal qed par noindent substack
        hfil ignorespaces fbox footnotemark * mathmbox
        displaylimits unskip allowdisplaybreaks hline centering mathlarger mathsmaller Aboxed
        medskip smallskip bigskip nobreakspace LARGE huge Huge normalfont itshape
        sc sl em scshape upshape slshape rmfamily sffamily unboldmath mit xcancel uwave uline hl fl
        DIFaddbegin DIFaddend DIFdelbegin DIFdelend DIFOaddbegin DIFOaddend DIFadd rlap llap clap
        hidewidth nn thinmuskip medmuskip thickmuskip newpage pagebreak nopagebreak vfill hdashline
        phantomsection checkmark pause vcenter bgroup egroup aftergroup uuline
        IEEEnonumber IEEEyesnumber IEEEyessubnumber scriptscriptsize leavevmode break indent
        """),
        "",
    ),
    **{name: SILENT[name] for name in commands("label color vspace index footnote smash")},
    **dict.fromkeys(
        commands(
            "phantom hphantom vphantom sout DIFdel cancelto hypertarget adjustbox colorbox "
            "scalebox cline"
        ),
        "m",
    ),
    **pairs(
        "tag=sm textcolor,mathcolor=om multicolumn,setlength,fcolorbox,resizebox=mm "
        "displaybreak,MoveEqLeft,tcboxmath,tcbhighmath,answer=o makebox,mathmakebox,framebox=oo "
        "rule=omm raisebox=moo includegraphics=som"
    ),
}
OVERLAYS = frozenset(commands("only uncover visible invisible onslide alert"))
LINES = re.compile(
    r"(align(ed)?(at)?|split|gather(ed)?|multlined?|(sub|IEEE)?eqnarray|equation|flalign|dmath|prompt)\*?"
)
MATRICES = {"pmatrix": "(", "bmatrix": "[", "vmatrix": "|", "Bmatrix": "{"}

_CIRCULAR = [f + h for f in ("sin", "cos", "tan", "cot", "sec", "csc") for h in ("", "h")]
INVERSES = {name: f"a{name}" for name in _CIRCULAR}
# As printed, and as in the table of functions.
FUNCTIONS = {
    **{name: name for name in _CIRCULAR},
    **{a + name: f"a{name}" for name in _CIRCULAR for a in ("a", "ar", "arc", "Arc")},
    **{
        printed[1:]: name
        for printed, name in pairs("""
        exp=exp ln=ln log=log lg=log10 erf=erf erfc=erfc erfi=erfi sgn,sign=sign sinc=sinc min=min
        max=max gcd=gcd det=det tr,Tr,trace=trace arg,Arg=arg Re=re Im=im Ei=Ei Si=Si Ci=Ci Shi=Shi
        Chi=Chi Ai=airyai Bi=airybi Li=polylog sn=sn cn=cn dn=dn cosec=csc tg=tan ctg=cot sen=sin
        sh,senh=sinh ch=cosh th,tgh=tanh cth=coth cotg=cot arcsen=asin
        arctg=atan abs=abs floor=floor ceil=ceil atan2=atan2
        """).items()
    },
}
# A letter with so many subscripts and arguments.
SPECIAL = {
    **{(letter, 1, 1): f"bessel{letter.lower()}" for letter in "JYIK"},
    ("Gamma", 0, 1): "Gamma",
    ("Gamma", 0, 2): "Gamma",
    ("gamma", 0, 2): "gamma",
    ("zeta", 0, 1): "zeta",
    ("zeta", 0, 2): "zeta",
    ("psi", 0, 1): "digamma",
    ("P", 1, 1): "legendre",
    ("Q", 1, 1): "legendreq",
    ("H", 1, 1): "hermite",
    ("T", 1, 1): "chebyt",
    ("U", 1, 1): "chebyu",
    ("L", 1, 1): "laguerre",
    ("K", 0, 1): "K",
    ("E", 0, 1): "E",
    ("E", 0, 2): "E",
    ("F", 0, 2): "F",
    ("Pi", 0, 2): "Pi",
    ("Pi", 0, 3): "Pi",
    ("B", 0, 2): "beta",
    ("E", 1, 1): "expint",
    ("H", 0, 1): "H",
}
# The same, where a superscript is one more parameter.
ASSOCIATED = {"P": "legendre", "L": "laguerre"}
OPERATOR_WORDS = re.compile(r"div|grad|curl|rot|diag|span|rank|dim|ker|mod|Res|supp")
STATISTICS = re.compile(r"[Vv]ar|[Cc]ov|[Cc]orr?|Pr|Prob|E")
# Prose that only joins two statements, and prose that begins a condition.
JOINING = re.compile(
    r"((and|or|so|then|thus|hence|therefore|but|where|with|while|i\.e|that is|that|since|und|mit|"
    r"let|note|similarly|likewise|finally|in particular|moreover|"
    r"donde|dove|onde|où|soit|где|тогда|или|и|或|且|即|其中|"
    r"oder|bzw|also|et|ou|avec|donc|equivalently|gives|becomes)\b[ ,.:]*)+",
    re.IGNORECASE,
)
QUALIFYING = re.compile(
    r"\(?(for|if|when|whenever|provided|as|at|on|in|otherwise|else|unless|such|subject|s\.t|by|"
    r"is|are|für|falls|sonst|pour|si|para|если|при|иначе)(?![\w-])",
    re.IGNORECASE,
)
UNIT = re.compile(
    r"[fpnµμumcdhkMGT]?(m|s|g|A|K|mol|N|Pa|J|W|Hz|V|Ω|C|F|T|L|l|eV|pc|yr|bar|rad|Jy|Wh|B)|"
    r"min|hr?|ft|lbs?|mi|mph|erg|dyn|AU|au|atm|psi|cal|kcal|deg|sr|Å|G|db|"
    r"[mnµμ]?sec|arcsec|arcmin|mas|mag|dex|pp[mb]|rpm|[kM]?[Oo]hm|Torr|amu|[kMG]?(bit|[Bb]yte)s?|"
    r"[кмМ]?(м|с|г|Н|Дж|Вт?|Ом|Гц|Па|А|К)|"
    r"Bit|[mnµμ]M|Wb|Sv|Bq|kWh|Nm|"
    r"(meter|metre|second|minute|hour|day|year|mile|unit|radian|degree|joule)s?|feet|inches"
)
_NOT_READ = {
    "an operator set as a shape": "Box square",
    "a set": "notin subset subseteq supset supseteq subsetneq ni cup cap "
    "setminus emptyset varnothing bigcup bigcap",
    "a map or an assignment": "xrightarrow",
    "an abstract product": "otimes oplus odot ominus diamond wedge bigotimes bigoplus",
    "logic": "exists neg lnot land lor vee vdash not",
    "a geometric relation": "perp parallel",
}
# Those of the commands above that stand between two operands.
BINARY = frozenset(
    ["cup", "cap", "setminus", "otimes", "oplus", "odot", "wedge", "land", "lor", "vee", "parallel"]
)
CONNECTIVES: dict[tuple[str, ...], str] = {
    ("land",): "and",
    ("wedge",): "and",
    ("lor",): "or",
    ("vee",): "or",
}
CONSTRUCTS = {name: what for what, names in _NOT_READ.items() for name in commands(names)} | {
    "modulo": "a congruence",
    "…": "an ellipsis whose terms are not certain",
    **dict.fromkeys("∼∝≪≫≲≳≅≐", "a proportion or an order of magnitude"),
    "≟": "an equation with a question mark",
    **dict.fromkeys("←↦↔", "a map or an assignment"),
    "∇": "a nabla or Laplacian",
    "|": "a condition after a bar",
    "∈": "a set",
    "→": "an arrow",
    ",": "a list or a tuple",
    ";": "a list or a tuple",
    ":": "a colon",
    "°": "a composition",
    "∗": "a convolution",
}
