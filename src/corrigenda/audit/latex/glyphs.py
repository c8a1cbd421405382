"""What the commands of LaTeX and its common packages print."""

_LETTERS = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "varsigma sigma tau upsilon phi chi psi omega"
)
GREEK = {name: chr(ord("α") + i) for i, name in enumerate(_LETTERS.split())}


def pairs(table: str) -> dict[str, str]:
    """`a,b=x c=y` as a mapping from \\a, \\b and \\c."""
    entries = (entry.partition("=") for entry in table.split())
    return {f"\\{name}": value for names, _, value in entries for name in names.split(",")}


def commands(names: str) -> list[str]:
    return [f"\\{name}" for name in names.split()]


# Set with a space on either side.
OPERATORS = pairs("""
    times,texttimes=× cdot,textperiodcentered,cdotp=· pm,textpm=± mp=∓ div=÷ le,leq,leqslant=≤
    ge,geq,geqslant=≥ ne,neq=≠ approx=≈ sim,thicksim=∼ simeq=≃ cong=≅ equiv=≡ propto=∝ ll=≪ gg=≫
    lesssim,la=≲ gtrsim,ga=≳ in=∈ notin=∉ subset=⊂ subseteq=⊆ supset=⊃ cup=∪ cap=∩ setminus=∖
    to,rightarrow,longrightarrow,textrightarrow=→ leftarrow,gets,longleftarrow=← mapsto=↦
    leftrightarrow,longleftrightarrow=↔ Rightarrow,implies,Longrightarrow=⇒ Leftarrow=⇐
    Leftrightarrow,iff=⇔ rightleftharpoons=⇌ otimes=⊗ oplus=⊕ wedge,land=∧ vee,lor=∨ mid=|
    coloneqq=≔ lt,textless=< gt,textgreater=>
""")
FUNCTIONS = commands("""
    sin cos tan cot sec csc sinh cosh tanh coth arcsin arccos arctan exp log ln lg min max sup inf
    lim det dim ker arg deg gcd mod Pr TeX LaTeX
""")
SYMBOLS = {
    **{f"\\{up}{name}": letter for name, letter in GREEK.items() for up in ("", "up", "text")},
    **{
        f"\\{var}{name.capitalize()}": letter.upper()
        for name, letter in GREEK.items()
        for var in ("", "var", "up", "text")
    },
    **{f"\\var{name}": GREEK[name] for name in ("epsilon", "theta", "rho", "phi", "kappa", "pi")},
    **{f"\\{character}": character for character in "%&#_${}"},
    **dict.fromkeys(commands(", ; : > thinspace enspace enskip space nobreakspace hfill"), " "),
    "\\ ": " ",
    "~": " ",
    **pairs(r"""
        dagger,dag,textdagger=† ddagger,ddag,textdaggerdbl=‡ ast,star,textasteriskcentered=*
        ldots,cdots,dots,dotsc,dotsb,textellipsis,nodata=… vdots=⋮ ddots=⋱ infty=∞ percent=%
        circ,degree,textdegree,arcdeg,degr=° textcelsius,celsius=°C arcmin,prime=′ arcsec=″
        textminus=− textendash=– textemdash=— partial=∂ nabla=∇ ell=ℓ hbar,hslash=ħ sum=∑ prod=∏
        int=∫ oint=∮ emptyset,varnothing=∅ forall=∀ exists=∃ neg,lnot=¬ perp,bot=⊥ top,intercal=⊤
        parallel,|,Vert,lVert,rVert=‖ vert,lvert,rvert,textbar=| langle=⟨ rangle=⟩ lfloor=⌊
        rfloor=⌋ lceil=⌈ rceil=⌉ lbrace={ rbrace=} lbrack=[ rbrack=] uparrow=↑ downarrow=↓
        odot,sun=⊙ earth=⊕ bullet,textbullet=• checkmark,Checkmark=✓ triangle=△ square,Box=□
        diamond=⋄ angle=∠ S,textsection=§ P=¶ AA=Å aa=å ae=æ AE=Æ oe=œ o=ø O=Ø l=ł L=Ł ss=ß
        i,imath=i j,jmath=j pounds,textsterling=£ euro,texteuro=€ textdollar=$ micron=μm
        permil,textperthousand=‰ copyright=© textregistered=® texttrademark=™ textunderscore=_
        textasciitilde,texttildelow=∼ backslash,textbackslash=∖ slash=/ colon=: Re=ℜ Im=ℑ
        textonehalf=½ textquotesingle,textquoteright=' textquotedblleft=“ textquotedblright=”
        fdg=.
    """),
}
DINGBATS = {"51": "✓", "52": "✓", "55": "✗", "56": "✗"}
ACCENTS = pairs("""
    `,grave=\u0300 ',acute=\u0301 ^,hat,widehat=\u0302 ~,tilde,widetilde=\u0303
    bar,overline=\u0304 u,breve=\u0306 .,dot=\u0307 ",ddot=\u0308 r,mathring=\u030a H=\u030b
    v,check=\u030c c=\u0327 k=\u0328 vec,overrightarrow=\u20d7
""") | {"\\=": "\u0304"}

# The arguments that print nothing, in the notation of Stream.skip. What follows them is printed.
SILENT = {
    **dict.fromkeys(
        commands("""
        ! / - @ textbf textit textrm textsf texttt textsc textsl textup textmd textnormal text emph
        mathbf mathit mathrm mathsf mathtt mathnormal mathcal mathbb mathscr mathfrak mathbbm
        mathds bf it rm sf tt sc sl em cal bfseries mdseries itshape upshape slshape scshape
        rmfamily sffamily ttfamily normalfont selectfont bm pmb boldsymbol bold boldmath unboldmath
        symbf underline uline ul hl mbox hbox vbox vtop fbox boxed centerline tiny scriptsize
        footnotesize small normalsize large Large LARGE huge Huge centering raggedright raggedleft
        RaggedRight RaggedLeft Centering arraybackslash displaystyle textstyle scriptstyle
        scriptscriptstyle middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr
        limits nolimits mathop mathrel mathbin mathord relax protect noindent indent strut mathstrut
        hfil hss vfill null leavevmode unskip ignorespaces nobreak allowbreak smallskip medskip
        bigskip bgroup egroup begingroup endgroup rlap llap clap mathclap mathrlap mathllap
        negthinspace nonumber notag hline dotfill hrulefill phn phd phs colhead twocolhead substack
        MakeUppercase uppercase lowercase robustify sloppy detokenize MakeLowercase
        MakeTextLowercase MakeTextUppercase gls Gls glspl acrshort ac acs acp ce ch nohyphens
        """),
        "",
    ),
    **dict.fromkeys(commands("phantom hphantom vphantom phm index noalign cline mathversion"), "m"),
    **dict.fromkeys(commands("label color cellcolor footnote footnotetext thanks sisetup"), "om"),
    **dict.fromkeys(commands("colorbox tablefootnote arrayrulecolor parbox todo SetCell"), "om"),
    **dict.fromkeys(commands("makecell thead rothead shortstack smash footnotemark"), "so"),
    **dict.fromkeys(commands("hyperref bigstrut toprule midrule bottomrule addlinespace"), "o"),
    **pairs("""
        vspace=sm operatorname=s rule=omm raisebox=moo rotatebox=om scalebox=mo resizebox=smm
        Block=om nocolhead,adjustbox,hyperlink,hypertarget,foreignlanguage,rowfont,linespread=m
        makebox,framebox=oo
        parbox=ooom multicolumn,fontsize,setlength,addtolength,fcolorbox=mm multirow=omomo
        multirowcell,multirowthead=moo rowcolor,columncolor=omoo cmidrule=opm
    """),
}
# The arguments of an environment that may stand within a cell.
ENVIRONMENTS = {
    **dict.fromkeys(("tabular", "array", "tblr", "varwidth"), "om"),
    **dict.fromkeys(("tabular*", "tabularx", "tabulary"), "mom"),
    **dict.fromkeys(("turn", "rotate", "spacing", "adjustbox"), "m"),
    **dict.fromkeys(("itemize", "enumerate", "aligned"), "o"),
    "minipage": "ooom",
}
