format: 1
id: beam_column
title: A new practical algorithm for beam-column under arbitrary load
original_title: 任意荷载作用下梁-柱的新型实用算法
authors: [Guo Chunxia, Li Yinshan, Sun Yongtao, Li Zirui]
citation: Article number 1006-7930(2023)05-0652-09
transcription: Model-transcribed from extracted text without images.
caveats:
  - >-
    The iterated factors lie below the exact ones, so their error is on the unsafe side.
    It passes 1% just beyond the paper's limit of half the Euler load.

inputs:
  kappa:
    value: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 1]
    status: stated
    note: The axial force over the Euler load, in the rows of Tables 1 to 3.
  iterations:
    value: 6
    status: stated
    note: The number of iterations behind the tables and the abstract.

tables:
  table1:
    title: Amplification factors under a uniform load
    printed: table1.csv
    python: corrigenda.papers.beam_column.tables:table1
    derived:
      Δη/%: "100*(η - `η[6]`)/η"
      Δχ/%: "100*(χ - `χ[6]`)/χ"
  table2:
    title: Amplification factors under a central point load
    note: >-
      The Δ columns are printed without a unit. They are read as per cent, as in Tables 1 and 3.
    printed: table2.csv
    python: corrigenda.papers.beam_column.tables:table2
    derived:
      Δχ: "100*(χ - `χ[6]`)/χ"
      Δλ: "100*(λ - `λ[6]`)/λ"
  table3:
    title: Amplification factors under equal end couples
    printed: table3.csv
    python: corrigenda.papers.beam_column.tables:table3
    derived:
      Δλ: "100*(λ - `λ[6]`)/λ"
      Δξ: "100*(ξ - `ξ[6]`)/ξ"

values:
  eq17a:
    title: Series for the deflection after one iteration, uniform load
    python: corrigenda.papers.beam_column.values:eq17a
    printed:
      kappa^1: 1.0034
  eq17b:
    title: Series for the rotation after one iteration, uniform load
    python: corrigenda.papers.beam_column.values:eq17b
    printed:
      kappa^1: 0.98696
  eq17c:
    title: Series for the moment after one iteration, uniform load
    python: corrigenda.papers.beam_column.values:eq17c
    printed:
      kappa^1: 1.0281
  eq19a:
    title: Series for the deflection after two iterations, uniform load
    python: corrigenda.papers.beam_column.values:eq19a
    printed:
      kappa^1: 1.0034
      kappa^2: 1.0038
  eq19b:
    title: Series for the rotation after two iterations, uniform load
    python: corrigenda.papers.beam_column.values:eq19b
    printed:
      kappa^1: 0.98696
      kappa^2: 0.98569
  eq19c:
    title: Series for the moment after two iterations, uniform load
    python: corrigenda.papers.beam_column.values:eq19c
    printed:
      kappa^1: 1.0281
      kappa^2: 1.0316
  eq20a:
    title: Series for the deflection after six iterations, uniform load
    python: corrigenda.papers.beam_column.values:eq20a
    printed:
      kappa^1: 1.0034
      kappa^2: 1.0038
      kappa^3: 1.0039
      kappa^4: 1.0039
      kappa^5: 1.0039
      kappa^6: 1.0039
  eq20b:
    title: Series for the rotation after six iterations, uniform load
    python: corrigenda.papers.beam_column.values:eq20b
    printed:
      kappa^1: 0.98696
      kappa^2: 0.98569
      kappa^3: 0.98555
      kappa^4: 0.98554
      kappa^5: 0.98553
      kappa^6: 0.98553
  eq20c:
    title: Series for the moment after six iterations, uniform load
    python: corrigenda.papers.beam_column.values:eq20c
    printed:
      kappa^1: 1.0281
      kappa^2: 1.0316
      kappa^3: 1.0320
      kappa^4: 1.0320
      kappa^5: 1.0320
      kappa^6: 1.0320
  eq34a:
    title: Series for the deflection after one iteration, point load
    python: corrigenda.papers.beam_column.values:eq34a
    printed:
      kappa^1: 0.986 96
  eq34b:
    title: Series for the rotation after one iteration, point load
    python: corrigenda.papers.beam_column.values:eq34b
    printed:
      kappa^1: 1.028 1
  eq34c:
    title: Series for the moment after one iteration, point load
    python: corrigenda.papers.beam_column.values:eq34c
    printed:
      kappa^1: 0.822 47
  eq36a:
    title: Series for the deflection after two iterations, point load
    python: corrigenda.papers.beam_column.values:eq36a
    printed:
      kappa^1: 0.986 96
      kappa^2: 0.985 69
  eq36b:
    title: Series for the rotation after two iterations, point load
    python: corrigenda.papers.beam_column.values:eq36b
    printed:
      kappa^1: 1.028 1
      kappa^2: 1.031 6
  eq36c:
    title: Series for the moment after two iterations, point load
    python: corrigenda.papers.beam_column.values:eq36c
    printed:
      kappa^1: 0.822 47
      kappa^2: 0.811 74
  eq37a:
    title: Series for the deflection after six iterations, point load
    python: corrigenda.papers.beam_column.values:eq37a
    printed:
      kappa^1: 0.986 96
      kappa^2: 0.985 69
      kappa^3: 0.985 55
      kappa^4: 0.985 54
      kappa^5: 0.985 53
      kappa^6: 0.985 53
  eq37b:
    title: Series for the rotation after six iterations, point load
    python: corrigenda.papers.beam_column.values:eq37b
    printed:
      kappa^1: 1.028 1
      kappa^2: 1.031 6
      kappa^3: 1.032 0
      kappa^4: 1.032 0
      kappa^5: 1.032 0
      kappa^6: 1.032 0
  eq37c:
    title: Series for the moment after six iterations, point load
    python: corrigenda.papers.beam_column.values:eq37c
    printed:
      kappa^1: 0.822 47
      kappa^2: 0.811 74
      kappa^3: 0.810 70
      kappa^4: 0.810 58
      kappa^5: 0.810 57
      kappa^6: 0.810 57
  eq45a:
    title: Series for the deflection after one iteration, end couples
    python: corrigenda.papers.beam_column.values:eq45a
    printed:
      kappa^1: 1.028 1
  eq45b:
    title: Series for the rotation after one iteration, end couples
    python: corrigenda.papers.beam_column.values:eq45b
    printed:
      kappa^1: 0.822 47
  eq45c:
    title: Series for the moment after one iteration, end couples
    python: corrigenda.papers.beam_column.values:eq45c
    printed:
      kappa^1: 1.233 7
  eq47a:
    title: Series for the deflection after six iterations, end couples
    python: corrigenda.papers.beam_column.values:eq47a
    printed:
      kappa^1: 1.028 1
      kappa^2: 1.031 6
      kappa^3: 1.032 0
      kappa^4: 1.032 0
      kappa^5: 1.032 0
      kappa^6: 1.032 0
  eq47b:
    title: Series for the rotation after six iterations, end couples
    python: corrigenda.papers.beam_column.values:eq47b
    printed:
      kappa^1: 0.822 47
      kappa^2: 0.811 74
      kappa^3: 0.810 69
      kappa^4: 0.810 58
      kappa^5: 0.810 57
      kappa^6: 0.810 57
  eq47c:
    title: Series for the moment after six iterations, end couples
    python: corrigenda.papers.beam_column.values:eq47c
    printed:
      kappa^1: 1.233 7
      kappa^2: 1.268 3
      kappa^3: 1.272 7
      kappa^4: 1.273 2
      kappa^5: 1.273 2
      kappa^6: 1.273 2
  doubling:
    title: At κ = 0.5 the maxima are about twice those without axial force
    where: Section 1.3
    python: corrigenda.papers.beam_column.values:doubling
    printed: {deflection: 2, rotation: 2, moment: 2}

symbols: {
  x: m, l: m, c: m, v: m, v_0: m, v_max: m, v_1max: m, vbar_max: m,
  F: N, F_cr: N, Q: N,
  q: N/m,
  M_a: N m, M_b: N m, M_0: N m, M_max: N m, M_1max: N m, Mbar_max: N m,
  EI: N m^2,
  theta_max: rad, theta_1max: rad, thetabar_max: rad,
  X: 1, V: 1, V_1: 1, V_2: 1, C: 1, f: 1, m_a: 1, m_b: 1, u: 1, mu: 1, alpha: 1, kappa: 1, a: 1,
  b: 1,
  eta: 1, eta_1: 1, eta_2: 1, eta_6: 1, chi: 1, chi_1: 1, chi_2: 1, chi_6: 1, lambda: 1,
  lambda_1: 1, lambda_2: 1, lambda_6: 1, xi: 1, xi_1: 1, xi_2: 1, xi_6: 1, zeta: 1, zeta_1: 1,
  zeta_6: 1,
  "c[]": 1,
}

equations:
  eq1:
    title: Bending without axial force
    premises: corrigenda.papers.beam_column.premises:plain_beam
    printed: EI*d(v, x, 4) = q
  eq2:
    title: Bending without transverse load
    premises: corrigenda.papers.beam_column.premises:strut
    printed: EI*d(v, x, 4) + F*d(v, x, 2) = 0
  eq3:
    title: Euler's load
    unchecked: Definition of the length factor μ and the coefficient α.
    printed: F_cr = pi^2*EI/(mu*l)^2 = alpha*EI/l^2
  eq4:
    title: The beam-column equation
    premises: corrigenda.papers.beam_column.premises:beam_column
    printed: EI*d(v, x, 4) + F*d(v, x, 2) = q
  eq5a:
    title: Left support
    unchecked: >-
      Premise: the conditions at the support, which every curve is made to meet.
    parts:
      deflection:
        printed: v(0) = 0
      moment:
        printed: EI*at(d(v, x, 2), x, 0) = 0
  eq5b:
    title: Right support
    unchecked: >-
      Premise: the conditions at the support, which every curve is made to meet.
    parts:
      deflection:
        printed: v(l) = 0
      moment:
        printed: EI*at(d(v, x, 2), x, l) = 0
  eq6:
    title: Dimensionless variables
    unchecked: Definition of the dimensionless variables.
    parts:
      v_0:
        printed: v_0 = q*l^4/EI
      V:
        printed: V = v/v_0
      X:
        printed: X = x/l
      kappa:
        printed: kappa = F/F_cr
  eq7:
    title: The dimensionless equation
    note: >-
      Checked for a constant load, the only kind to which the paper applies it. Eq. (6) writes
      q(x) in the scale v₀, and a varying scale would add terms.
    premises: corrigenda.papers.beam_column.premises:upward_load
    printed: d(V, X, 4) = 1 - kappa*alpha*d(V, X, 2)
  eq8:
    title: The dimensionless equation, downward load
    note: The scale v₀ is taken with the magnitude q of the load.
    premises: corrigenda.papers.beam_column.premises:downward_load
    printed: d(V, X, 4) = -1 - kappa*alpha*d(V, X, 2)
  eq9:
    title: Euler's coefficient for pinned ends
    premises: corrigenda.papers.beam_column.premises:buckling
    printed: alpha = pi^2
  eq10a:
    title: Left support, uniform load
    unchecked: >-
      Premise: the conditions at the support, which every curve is made to meet.
    parts:
      deflection:
        printed: V(0) = 0
      moment:
        printed: at(d(V, X, 2), X, 0) = 0
  eq10b:
    title: Right support, uniform load
    unchecked: >-
      Premise: the conditions at the support, which every curve is made to meet.
    parts:
      deflection:
        printed: V(1) = 0
      moment:
        printed: at(d(V, X, 2), X, 1) = 0
  eq11a:
    title: Start of the iteration, uniform load
    premises: corrigenda.papers.beam_column.premises:uniform_iteration
    printed: d(V[0], X, 4) = -1
  eq11b:
    title: The iteration, uniform load
    premises: corrigenda.papers.beam_column.premises:uniform_iteration
    printed: d(V[k], X, 4) = -1 - kappa*pi^2*d(V[k - 1], X, 2)
  eq12a:
    title: Left support, starting curve
    unchecked: >-
      Premise: the conditions at the support, which every curve is made to meet.
    parts:
      deflection:
        printed: at(V[0], X, 0) = 0
      moment:
        printed: at(d(V[0], X, 2), X, 0) = 0
  eq12b:
    title: Right support, starting curve
    unchecked: >-
      Premise: the conditions at the support, which every curve is made to meet.
    parts:
      deflection:
        printed: at(V[0], X, 1) = 0
      moment:
        printed: at(d(V[0], X, 2), X, 1) = 0
  eq13:
    title: Starting curve, uniform load
    premises: corrigenda.papers.beam_column.premises:uniform_curves
    printed: v[0] = -q*l^4/(24*EI)*(x/l)*(1 - x/l)*(1 + x/l - x^2/l^2)
  eq14:
    title: Equation of the first iterate, uniform load
    premises: corrigenda.papers.beam_column.premises:uniform_iteration
    printed: d(V[1], X, 4) = -1 - kappa*pi^2*d(V[0], X, 2)
  eq15a:
    title: Left support, first iterate
    unchecked: >-
      Premise: the conditions at the support, which every curve is made to meet.
    parts:
      deflection:
        printed: at(V[1], X, 0) = 0
      moment:
        printed: at(d(V[1], X, 2), X, 0) = 0
  eq15b:
    title: Right support, first iterate
    unchecked: >-
      Premise: the conditions at the support, which every curve is made to meet.
    parts:
      deflection:
        printed: at(V[1], X, 1) = 0
      moment:
        printed: at(d(V[1], X, 2), X, 1) = 0
  eq16:
    title: First iterate, uniform load
    premises: corrigenda.papers.beam_column.premises:uniform_curves
    printed: >-
      v[1] = -q*l^4/(720*EI)*(x/l)*(1 - x/l)*(60 + 30*x/l - 30*x^2/l^2 + 3*kappa*pi^2 +
      3*kappa*pi^2*x/l - 2*kappa*pi^2*x^2/l^2 - 2*kappa*pi^2*x^3/l^3 + kappa*pi^2*x^4/l^4)
  eq17a:
    title: Largest deflection after one iteration, uniform load
    note: >-
      Each rounded coefficient is written as a symbol here, and its digits are checked among the
      numbers.
    premises: corrigenda.papers.beam_column.maxima_premises:uniform_maxima
    printed: v_1max = (1 + a[1]*kappa)*5*q*l^4/(384*EI) = eta_1*vbar_max
  eq17b:
    title: Largest rotation after one iteration, uniform load
    note: >-
      Each rounded coefficient is written as a symbol here, and its digits are checked among the
      numbers.
    premises: corrigenda.papers.beam_column.maxima_premises:uniform_maxima
    printed: theta_1max = (1 + b[1]*kappa)*q*l^3/(24*EI) = chi_1*thetabar_max
  eq17c:
    title: Largest moment after one iteration, uniform load
    note: >-
      Each rounded coefficient is written as a symbol here, and its digits are checked among the
      numbers.
    premises: corrigenda.papers.beam_column.maxima_premises:uniform_maxima
    printed: M_1max = (1 + c[1]*kappa)*q*l^2/8 = lambda_1*Mbar_max
  eq18:
    title: Maxima without axial force, uniform load
    premises: corrigenda.papers.beam_column.maxima_premises:uniform_maxima
    parts:
      deflection:
        printed: vbar_max = 5*q*l^4/(384*EI)
      rotation:
        printed: thetabar_max = q*l^3/(24*EI)
      moment:
        printed: Mbar_max = q*l^2/8
  eq19a:
    title: Deflection factor after two iterations, uniform load
    printed: eta_2 = 1 + a[1]*kappa + a[2]*kappa^2
    unchecked: Definition of the coefficients, whose printed digits are checked as numbers.
  eq19b:
    title: Rotation factor after two iterations, uniform load
    printed: chi_2 = 1 + b[1]*kappa + b[2]*kappa^2
    unchecked: Definition of the coefficients, whose printed digits are checked as numbers.
  eq19c:
    title: Moment factor after two iterations, uniform load
    printed: lambda_2 = 1 + c[1]*kappa + c[2]*kappa^2
    unchecked: Definition of the coefficients, whose printed digits are checked as numbers.
  eq20a:
    title: Deflection factor after six iterations, uniform load
    printed: >-
      eta_6 = 1 + a[1]*kappa + a[2]*kappa^2 + a[3]*kappa^3 + a[4]*kappa^4 + a[5]*kappa^5 +
      a[6]*kappa^6
    unchecked: Definition of the coefficients, whose printed digits are checked as numbers.
  eq20b:
    title: Rotation factor after six iterations, uniform load
    printed: >-
      chi_6 = 1 + b[1]*kappa + b[2]*kappa^2 + b[3]*kappa^3 + b[4]*kappa^4 + b[5]*kappa^5 +
      b[6]*kappa^6
    unchecked: Definition of the coefficients, whose printed digits are checked as numbers.
  eq20c:
    title: Moment factor after six iterations, uniform load
    printed: >-
      lambda_6 = 1 + c[1]*kappa + c[2]*kappa^2 + c[3]*kappa^3 + c[4]*kappa^4 + c[5]*kappa^5 +
      c[6]*kappa^6
    unchecked: Definition of the coefficients, whose printed digits are checked as numbers.
  eq21a:
    title: Exact deflection, uniform load
    premises: corrigenda.papers.beam_column.maxima_premises:uniform_maxima
    printed: v_max = 12*(2*sec(u) - 2 - u^2)/(5*u^4)*vbar_max = eta*5*q*l^4/(384*EI)
  eq21b:
    title: Exact rotation, uniform load
    premises: corrigenda.papers.beam_column.maxima_premises:uniform_maxima
    printed: theta_max = 3*(tan(u) - u)/u^3*thetabar_max = chi*q*l^3/(24*EI)
  eq21c:
    title: Exact moment, uniform load
    premises: corrigenda.papers.beam_column.maxima_premises:uniform_maxima
    printed: M_max = 2*(1 - cos(u))/(u^2*cos(u))*Mbar_max = lambda*q*l^2/8
  eq22:
    title: The argument of the exact solution
    printed: u = pi/2*sqrt(kappa)
    unchecked: Definition of u. The exact solutions are checked with it.
  eq23:
    title: The dimensionless equation beside a point load
    premises: corrigenda.papers.beam_column.premises:point_load
    printed: d(V, X, 4) = -kappa*alpha*d(V, X, 2)
  eq24:
    title: Euler's coefficient for pinned ends
    premises: corrigenda.papers.beam_column.premises:buckling
    printed: alpha = pi^2
  eq25a:
    title: Left support, point load
    unchecked: >-
      Premise: the conditions at the support, which every curve is made to meet.
    parts:
      deflection:
        printed: V(0) = 0
      moment:
        printed: at(d(V, X, 2), X, 0) = 0
  eq25b:
    title: Right support, point load
    unchecked: >-
      Premise: the conditions at the support, which every curve is made to meet.
    parts:
      deflection:
        printed: V(1) = 0
      moment:
        printed: at(d(V, X, 2), X, 1) = 0
  eq26a:
    title: Start of the iteration, point load
    premises: corrigenda.papers.beam_column.premises:point_iteration
    printed: d(V[0], X, 4) = 0
  eq26b:
    title: The iteration, point load
    premises: corrigenda.papers.beam_column.premises:point_iteration
    printed: d(V[k], X, 4) = -kappa*pi^2*d(V[k - 1], X, 4)
  eq27a:
    title: Equation of the starting curve, left of the load
    premises: corrigenda.papers.beam_column.premises:point_pieces
    printed: d(V_1[0], X, 4) = 0
  eq27b:
    title: Equation of the starting curve, right of the load
    premises: corrigenda.papers.beam_column.premises:point_pieces
    printed: d(V_2[0], X, 4) = 0
  eq28a:
    title: Left support, starting curve
    unchecked: >-
      Premise: the conditions at the support, which every curve is made to meet.
    parts:
      deflection:
        printed: at(V_1[0], X, 0) = 0
      moment:
        printed: at(d(V_1[0], X, 2), X, 0) = 0
  eq28b:
    title: Continuity at the load, starting curve
    unchecked: >-
      Premise: continuity at the load, which every curve is made to have.
    parts:
      deflection:
        printed: at(V_1[0], X, 1 - C) = at(V_2[0], X, 1 - C)
      slope:
        printed: at(d(V_1[0], X), X, 1 - C) = at(d(V_2[0], X), X, 1 - C)
  eq28c:
    title: Continuity of the moment at the load, starting curve
    note: >-
      The line ends in a comma. The jump in shear, which Eq. (32c) has at this place, is absent.
    printed: at(d(V_1[0], X, 2), X, 1 - C) = at(d(V_2[0], X, 2), X, 1 - C)
    unchecked: >-
      Premise: continuity at the load, which every curve is made to have.
  eq28d:
    title: Right support, starting curve
    premises: corrigenda.papers.beam_column.premises:point_supports
    parts:
      deflection:
        printed: at(V_1[0], X, 1) = 0
      moment:
        printed: at(d(V_1[0], X, 2), X, 1) = f
  eq29:
    title: Dimensionless load and position
    unchecked: Definition of f and C.
    parts:
      f:
        printed: f = Q/(q*l)
      C:
        printed: C = c/l
  eq30a:
    title: Starting curve, left of the load
    premises: corrigenda.papers.beam_column.premises:left_of_load
    printed: v[0] = -Q*l^3/(6*EI)*(c*x/l^2)*(1 - c^2/l^2 - x^2/l^2)
  eq30b:
    title: Starting curve, right of the load
    premises: corrigenda.papers.beam_column.premises:right_of_load
    printed: v[0] = Q*l^3/(6*EI)*(1 - c/l)*(1 - x/l)*(1 - 2*c/l + c^2/l^2 - 2*x/l + x^2/l^2)
  eq31a:
    title: Equation of the first iterate, left of the load
    premises: corrigenda.papers.beam_column.premises:point_pieces
    printed: d(V_1[1], X, 4) = -kappa*pi^2*d(V_1[0], X, 2)
  eq31b:
    title: Equation of the first iterate, right of the load
    premises: corrigenda.papers.beam_column.premises:point_pieces
    printed: d(V_2[1], X, 4) = -kappa*pi^2*d(V_2[0], X, 2)
  eq32a:
    title: Left support, first iterate
    unchecked: >-
      Premise: the conditions at the support, which every curve is made to meet.
    parts:
      deflection:
        printed: at(V_1[1], X, 0) = 0
      moment:
        printed: at(d(V_1[1], X, 2), X, 0) = 0
  eq32b:
    title: Continuity at the load, first iterate
    unchecked: >-
      Premise: continuity at the load, which every curve is made to have.
    parts:
      deflection:
        printed: at(V_1[1], X, 1 - C) = at(V_2[1], X, 1 - C)
      slope:
        printed: at(d(V_1[1], X), X, 1 - C) = at(d(V_2[1], X), X, 1 - C)
  eq32c:
    title: Moment and shear at the load, first iterate
    premises: corrigenda.papers.beam_column.premises:point_pieces
    parts:
      moment:
        printed: at(d(V_1[1], X, 2), X, 1 - C) = at(d(V_2[1], X, 2), X, 1 - C)
        unchecked: >-
          Premise: continuity at the load, which every curve is made to have.
      shear:
        printed: at(d(V_1[1], X, 2), X, 1 - C) = at(d(V_2[1], X, 2), X, 1 - C) + f
        correction: at(d(V_1[1], X, 3), X, 1 - C) = at(d(V_2[1], X, 3), X, 1 - C) + f
  eq32d:
    title: Right support, first iterate
    unchecked: >-
      Premise: the conditions at the support, which every curve is made to meet.
    parts:
      deflection:
        printed: at(V_2[1], X, 1) = 0
      moment:
        printed: at(d(V_2[1], X, 2), X, 1) = 0
  eq33a:
    title: First iterate, left of the load
    premises: corrigenda.papers.beam_column.premises:left_of_load
    printed: >-
      v[1] = -Q*l^3/(360*EI)*(c*x/l^2)*(60 - 60*c^2/l^2 - 60*x^2/l^2 + 7*kappa*pi^2 -
      10*kappa*pi^2*c^2/l^2 + 3*kappa*pi^2*c^4/l^4 - 10*kappa*pi^2*x^2/l^2 +
      10*kappa*pi^2*c^2*x^2/l^4 + 3*kappa*pi^2*x^4/l^4)
  eq33b:
    title: First iterate, right of the load
    premises: corrigenda.papers.beam_column.premises:right_of_load
    printed: >-
      v[1] = -Q*l^3/(360*EI)*(1 - c/l)*(1 - x/l)*(60 - 120*c/l + 60*c^2/l^2 - 120*x/l + 60*x^2/l^2
      - 3*kappa*pi^2 + 12*kappa*pi^2*c/l - 18*kappa*pi^2*c^2/l^2 + 12*kappa*pi^2*c^3/l^3 -
      3*kappa*pi^2*c^4/l^4 + 12*kappa*pi^2*x/l - 40*kappa*pi^2*c*x/l^2 + 20*kappa*pi^2*c^2*x/l^3 -
      18*kappa*pi^2*x^2/l^2 - 20*kappa*pi^2*c*x^2/l^3 - 10*kappa*pi^2*c^2*x^2/l^4 +
      12*kappa*pi^2*x^3/l^3 - 3*kappa*pi^2*x^4/l^4)
  eq34a:
    title: Largest deflection after one iteration, point load
    note: >-
      Each rounded coefficient is written as a symbol here, and its digits are checked among the
      numbers.
    premises: corrigenda.papers.beam_column.maxima_premises:point_maxima
    printed: v_1max = (1 + a[1]*kappa)*Q*l^3/(48*EI) = chi_1*vbar_max
  eq34b:
    title: Largest rotation after one iteration, point load
    note: >-
      Each rounded coefficient is written as a symbol here, and its digits are checked among the
      numbers.
    premises: corrigenda.papers.beam_column.maxima_premises:point_maxima
    printed: theta_1max = (1 + b[1]*kappa)*Q*l^2/(16*EI) = lambda_1*thetabar_max
  eq34c:
    title: Largest moment after one iteration, point load
    note: >-
      Each rounded coefficient is written as a symbol here, and its digits are checked among the
      numbers.
    premises: corrigenda.papers.beam_column.maxima_premises:point_maxima
    printed: M_1max = (1 + c[1]*kappa)*Q*l/4 = xi_1*Mbar_max
  eq35:
    title: Maxima without axial force, point load
    premises: corrigenda.papers.beam_column.maxima_premises:point_maxima
    parts:
      deflection:
        printed: vbar_max = Q*l^3/(48*EI)
      rotation:
        printed: thetabar_max = Q*l^2/(16*EI)
      moment:
        printed: Mbar_max = Q*l/4
  eq36a:
    title: Deflection factor after two iterations, point load
    printed: chi_2 = 1 + a[1]*kappa + a[2]*kappa^2
    unchecked: Definition of the coefficients, whose printed digits are checked as numbers.
  eq36b:
    title: Rotation factor after two iterations, point load
    printed: lambda_2 = 1 + b[1]*kappa + b[2]*kappa^2
    unchecked: Definition of the coefficients, whose printed digits are checked as numbers.
  eq36c:
    title: Moment factor after two iterations, point load
    printed: xi_2 = 1 + c[1]*kappa + c[2]*kappa^2
    unchecked: Definition of the coefficients, whose printed digits are checked as numbers.
  eq37a:
    title: Deflection factor after six iterations, point load
    printed: >-
      chi_6 = 1 + a[1]*kappa + a[2]*kappa^2 + a[3]*kappa^3 + a[4]*kappa^4 + a[5]*kappa^5 +
      a[6]*kappa^6
    unchecked: Definition of the coefficients, whose printed digits are checked as numbers.
  eq37b:
    title: Rotation factor after six iterations, point load
    printed: >-
      lambda_6 = 1 + b[1]*kappa + b[2]*kappa^2 + b[3]*kappa^3 + b[4]*kappa^4 + b[5]*kappa^5 +
      b[6]*kappa^6
    unchecked: Definition of the coefficients, whose printed digits are checked as numbers.
  eq37c:
    title: Moment factor after six iterations, point load
    printed: >-
      xi_6 = 1 + c[1]*kappa + c[2]*kappa^2 + c[3]*kappa^3 + c[4]*kappa^4 + c[5]*kappa^5 +
      c[6]*kappa^6
    unchecked: Definition of the coefficients, whose printed digits are checked as numbers.
  eq38a:
    title: Exact deflection, point load
    premises: corrigenda.papers.beam_column.maxima_premises:point_maxima
    printed: vbar_max = 3*(tan(u) - u)/u^3*vbar_max = chi*Q*l^3/(48*EI)
    correction: v_max = 3*(tan(u) - u)/u^3*vbar_max = chi*Q*l^3/(48*EI)
  eq38b:
    title: Exact rotation, point load
    premises: corrigenda.papers.beam_column.maxima_premises:point_maxima
    printed: thetabar_max = 2*(1 - cos(u))/(u^2*cos(u))*thetabar_max = lambda*Q*l^2/(16*EI)
    correction: theta_max = 2*(1 - cos(u))/(u^2*cos(u))*thetabar_max = lambda*Q*l^2/(16*EI)
  eq38c:
    title: Exact moment, point load
    premises: corrigenda.papers.beam_column.maxima_premises:point_maxima
    printed: Mbar_max = tan(u)/u*Mbar_max = xi*Q*l/4
    correction: M_max = tan(u)/u*Mbar_max = xi*Q*l/4
  eq39:
    title: The argument of the exact solution
    printed: u = pi/2*sqrt(kappa)
    unchecked: Definition of u. The exact solutions are checked with it.
  eq40:
    title: The dimensionless equation, end couples
    premises: corrigenda.papers.beam_column.premises:couples
    printed: d(V, X, 4) = -kappa*alpha*d(V, X, 2)
  eq41a:
    title: Left support, end couples
    unchecked: >-
      Premise: the conditions at the support, which every curve is made to meet.
    parts:
      deflection:
        printed: V(0) = 0
      moment:
        printed: at(d(V, X, 2), X, 0) = m_a
  eq41b:
    title: Right support, end couples
    unchecked: >-
      Premise: the conditions at the support, which every curve is made to meet.
    parts:
      deflection:
        printed: V(1) = 0
      moment:
        printed: at(d(V, X, 2), X, 1) = m_b
  eq42:
    title: Euler's coefficient and the dimensionless couples
    parts:
      alpha:
        printed: alpha = pi^2
        premises: "corrigenda.papers.beam_column.premises:buckling"
      m_a:
        printed: m_a = M_a/(q*l^2)
        unchecked: Definition of m_a.
      m_b:
        printed: m_b = M_b/(q*l^2)
        unchecked: Definition of m_b.
  eq43:
    title: Starting curve, end couples
    premises: corrigenda.papers.beam_column.premises:couples_curves
    printed: v[0] = -M_a*l^2/(6*EI)*(x/l)*(1 - x/l)*(2 - x + M_b/M_a - M_b/M_a*(x/l))
  eq44:
    title: First iterate, end couples
    note: >-
      The extracted text closes the bracket after “− …” and gives the last two terms on a line of
      their own. They are joined here.
    premises: corrigenda.papers.beam_column.premises:couples_curves
    printed: >-
      v[1] = -M_a*l^2/(360*EI)*(x/l)*(1 - x/l)*(120 - 60*x/l + 60*M_b/M_a + 60*M_b/M_a*(x/l) +
      8*kappa*pi^2 + 8*kappa*pi^2*x/l - 12*kappa*pi^2*x^2/l^2 + 3*kappa*pi^2*x^3/l^3 +
      7*kappa*pi^2*M_b/M_a + 7*kappa*pi^2*M_b/M_a*(x/l) - 3*kappa*pi^2*M_b/M_a*(x^2/l^2) -
      3*kappa*pi^2*M_b/M_a*(x^3/l^3))
  eq45a:
    title: Largest deflection after one iteration, end couples
    note: >-
      Each rounded coefficient is written as a symbol here, and its digits are checked among the
      numbers.
    premises: corrigenda.papers.beam_column.maxima_premises:couples_maxima
    printed: v_1max = (1 + a[1]*kappa)*M_0*l^2/(8*EI) = lambda_1*vbar_max
  eq45b:
    title: Largest rotation after one iteration, end couples
    note: >-
      Each rounded coefficient is written as a symbol here, and its digits are checked among the
      numbers.
    premises: corrigenda.papers.beam_column.maxima_premises:couples_maxima
    printed: theta_1max = (1 + b[1]*kappa)*M_0*l/(2*EI) = xi_1*thetabar_max
  eq45c:
    title: Largest moment after one iteration, end couples
    note: >-
      Each rounded coefficient is written as a symbol here, and its digits are checked among the
      numbers.
    premises: corrigenda.papers.beam_column.maxima_premises:couples_maxima
    printed: M_1max = (1 + c[1]*kappa)*M_0 = zeta_1*Mbar_max
  eq46:
    title: Maxima without axial force, end couples
    premises: corrigenda.papers.beam_column.maxima_premises:couples_without_axial_force
    parts:
      deflection:
        printed: vbar_max = Q*l^3/(48*EI)
        correction: vbar_max = M_0*l^2/(8*EI)
      rotation:
        printed: thetabar_max = Q*l^2/(16*EI)
        correction: thetabar_max = M_0*l/(2*EI)
      moment:
        printed: Mbar_max = Q*l/4
        correction: Mbar_max = M_0
  eq47a:
    title: Deflection factor after six iterations, end couples
    printed: >-
      lambda_6 = 1 + a[1]*kappa + a[2]*kappa^2 + a[3]*kappa^3 + a[4]*kappa^4 + a[5]*kappa^5 +
      a[6]*kappa^6
    unchecked: Definition of the coefficients, whose printed digits are checked as numbers.
  eq47b:
    title: Rotation factor after six iterations, end couples
    printed: >-
      xi_6 = 1 + b[1]*kappa + b[2]*kappa^2 + b[3]*kappa^3 + b[4]*kappa^4 + b[5]*kappa^5 +
      b[6]*kappa^6
    unchecked: Definition of the coefficients, whose printed digits are checked as numbers.
  eq47c:
    title: Moment factor after six iterations, end couples
    printed: >-
      zeta_6 = 1 + c[1]*kappa + c[2]*kappa^2 + c[3]*kappa^3 + c[4]*kappa^4 + c[5]*kappa^5 +
      c[6]*kappa^6
    unchecked: Definition of the coefficients, whose printed digits are checked as numbers.
  eq48a:
    title: Exact deflection, end couples
    premises: corrigenda.papers.beam_column.maxima_premises:couples_maxima
    printed: v_max = 2*(1 - cos(u))/(u^2*cos(u))*vbar_max = lambda*M_0*l^2/(8*EI)
  eq48b:
    title: Exact rotation, end couples
    premises: corrigenda.papers.beam_column.maxima_premises:couples_maxima
    printed: theta_max = tan(u)/u*thetabar_max = xi*M_0*l/(2*EI)
  eq48c:
    title: Exact moment, end couples
    premises: corrigenda.papers.beam_column.maxima_premises:couples_maxima
    printed: M_max = sec(u)*Mbar_max = zeta*M_0

claims:
  within-one-percent:
    title: Six iterations are within 1% up to half the Euler load
    where: Abstract
    reaches: [abstract]
    note: The true maxima along the span, also for off-centre loads and unequal couples.
    holds_if: error < 0.01
    python: corrigenda.papers.beam_column.claims:accuracy_anywhere
  accuracy-uniform:
    title: Under a uniform load, all three factors are within 1% for κ ≤ 0.5
    where: Section 1.3
    holds_if: error < 0.01
    python: corrigenda.papers.beam_column.claims:uniform_accuracy
  accuracy-point:
    title: Under a central point load, all three factors are within 1% for κ ≤ 0.5
    where: Section 2.3
    holds_if: error < 0.01
    python: corrigenda.papers.beam_column.claims:point_accuracy
  accuracy-couples:
    title: Under equal end couples, all three factors are within 1% for κ ≤ 0.5
    where: Section 3.3
    holds_if: error < 0.01
    python: corrigenda.papers.beam_column.claims:couples_accuracy
  approach:
    title: Every iteration comes closer to the exact solution
    where: Section 1.3
    note: The largest ratio of one error to the one before, over six iterations.
    holds_if: error_ratio < 1
    python: corrigenda.papers.beam_column.claims:approach
  above-one:
    title: The factors of the first iterate exceed 1 under compression
    where: Section 1.3
    holds_if: amplification > 1
    python: corrigenda.papers.beam_column.claims:above_one
  growth:
    title: The effect of the axial force grows with κ
    where: Section 1.3
    holds_if: rise > 0
    python: corrigenda.papers.beam_column.claims:growth
  not-proportional:
    title: The response is not proportional to the axial force
    where: Introduction
    note: Doubling the axial force more than doubles what it adds.
    holds_if: gain_when_doubled > 2
    python: corrigenda.papers.beam_column.claims:not_proportional
  place-of-maxima:
    title: Deflection and moment are largest at mid-span, rotation at the support
    where: Sections 1.3, 2.3 and 3.3
    holds_if: largest_over_stated <= 1
    python: corrigenda.papers.beam_column.claims:place_of_maxima
  other-ends:
    title: The method extends to any load and to other end conditions
    where: Conclusion 4
    reaches: [conclusion]
    note: >-
      Ten iterations at half the buckling load, under a partial trapezoid, a point load and a
      couple. The paper names no accuracy here, so its usual 1% is asked for.
    holds_if: error < 0.01
    python: corrigenda.papers.beam_column.claims:other_ends

referees:
  six-iterations:
    title: Six iterations against finite differences, at κ = 0.5
    note: >-
      Central differences on 20 to 320 intervals, extrapolated to zero spacing. The uncertainty is
      the last correction plus 1e-9 of the value for rounding. Six iterations are an
      approximation, so they should come near the second method without matching it.
    python: corrigenda.papers.beam_column.referee:six_iterations
  converged:
    title: The iteration carried to convergence against finite differences, at κ = 0.5
    note: >-
      The same differences against 33 iterations, which shows that the method has the right limit.
    python: corrigenda.papers.beam_column.referee:converged

studies:
  one-percent-range:
    title: The κ up to which n iterations stay within 1%
    note: Measured against finite differences, for the worst of each load's three factors.
    python: corrigenda.papers.beam_column.referee:one_percent_range
  convergence:
    title: Convergence of the finite differences at κ = 0.5
    note: Unit load, length and stiffness. The extrapolation assumes second order.
    python: corrigenda.papers.beam_column.referee:convergence

figures:
  fig1:
    title: Simply supported beam-column under a uniform load
    role: schematic
    note: Drawn from the text. The dashed line is the computed shape at κ = 0.5.
    python: corrigenda.papers.beam_column.schematics:fig1
  fig2:
    title: The first six iterations and the exact solution, uniform load
    note: >-
      The range of κ and the three panels are assumed. The markers are the printed values of Table
      1, without its row κ = 1. The Chinese caption, as extracted, names the moment twice and
      omits the deflection; the English one is followed.
    python: corrigenda.papers.beam_column.figures:fig2
  fig3:
    title: Simply supported beam-column under a point load
    role: schematic
    note: >-
      Drawn from the text. The dashed line is the computed shape at κ = 0.5. That c is measured
      from the right support follows from Eq. (30).
    python: corrigenda.papers.beam_column.schematics:fig3
  fig4:
    title: The first six iterations and the exact solution, central point load
    note: >-
      The range of κ and the three panels are assumed. The markers are the printed values of Table
      2, without its row κ = 1.
    python: corrigenda.papers.beam_column.figures:fig4
  fig5:
    title: Simply supported beam-column under end couples
    role: schematic
    note: >-
      Drawn from the text. The dashed line is the computed shape at κ = 0.5. The sense of the
      couples follows from Eq. (41).
    python: corrigenda.papers.beam_column.schematics:fig5
  fig6:
    title: The first six iterations and the exact solution, equal end couples
    note: >-
      The range of κ and the three panels are assumed. The markers are the printed values of Table
      3, without its row κ = 1.
    python: corrigenda.papers.beam_column.figures:fig6
  accuracy:
    title: Error of n iterations against finite differences
    role: evidence
    note: Six is the first number of iterations that stays below 1% up to κ = 0.5.
    python: corrigenda.papers.beam_column.figures:accuracy
  at-buckling:
    title: The sixth iterate is finite at the Euler load
    role: evidence
    note: A polynomial has no pole, so the iteration gives no warning of buckling.
    python: corrigenda.papers.beam_column.figures:at_buckling

findings:
  - kind: equation
    item: eq16
    reading: misprint
    comment: >-
      The constant 60 in the bracket should be 30; otherwise the curve does not reduce to Eq. (13)
      at κ = 0. Eq. (17) and Table 1 follow the right curve.
    mismatches:
      - printed: "v[1] = -q*l^4/(720*EI)*(x/l)*(1 - x/l)*(60 + 30*x/l - 30*x^2/l^2 + 3*kappa*pi^2 + 3*kappa*pi^2*x/l - 2*kappa*pi^2*x^2/l^2 - 2*kappa*pi^2*x^3/l^3 + kappa*pi^2*x^4/l^4)"
        suggestion: "v[1] = -q*l^4/(720*EI)*(x/l)*(1 - x/l)*(30 + 30*x/l - 30*x^2/l^2 + 3*kappa*pi^2 + 3*kappa*pi^2*x/l - 2*kappa*pi^2*x^2/l^2 - 2*kappa*pi^2*x^3/l^3 + kappa*pi^2*x^4/l^4)"
  - kind: equation
    item: eq43
    reading: misprint
    comment: >-
      The bracket should read 2 − x/l + Mb/Ma + (Mb/Ma)(x/l): x lacks its divisor l, and the last
      sign is reversed. Eq. (44) at κ = 0 has the right form.
    mismatches:
      - printed: "v[0] = -M_a*l^2/(6*EI)*(x/l)*(1 - x/l)*(2 - x + M_b/M_a - M_b/M_a*(x/l))"
        suggestion: "v[0] = -M_a*l^2/(6*EI)*(x/l)*(1 - x/l)*(2 - x/l + M_b/M_a + M_b/M_a*(x/l))"
  - kind: equation
    item: eq46
    reading: misprint
    comment: >-
      This repeats Eq. (35), which is for a point load Q. Under end couples the maxima are
      M₀l²/8EI, M₀l/2EI and M₀, as Eqs. (45) and (48) have them.
    mismatches:
      - row: "deflection"
        printed: "vbar_max = Q*l^3/(48*EI)"
        suggestion: "vbar_max = M_0*l^2/(8*EI)"
      - row: "rotation"
        printed: "thetabar_max = Q*l^2/(16*EI)"
        suggestion: "thetabar_max = M_0*l/(2*EI)"
      - {row: "moment", printed: "Mbar_max = Q*l/4", suggestion: "Mbar_max = M_0"}
  - kind: cell
    item: table1
    reading: misprint
    comment: >-
      At κ = 1 the sixth iterates are printed as ∞, presumably to mark buckling, but the polynomials
      of Eq. (20) are finite there: 7.0226, 6.9148 and 7.1878. The exact factors are infinite
      there, so the iteration gives no warning of buckling; a footnote saying so would serve as
      well. The recommended range, κ ≤ 0.5, is unaffected.
    mismatches:
      - {row: "1", column: "η[6]", printed: "inf", suggestion: "7.02264"}
      - {row: "1", column: "χ[6]", printed: "inf", suggestion: "6.91480"}
      - {row: "1", column: "λ[6]", printed: "inf", suggestion: "7.18781"}
  - kind: cell
    item: table2
    reading: misprint
    comment: >-
      As in Table 1, ∞ stands where the polynomials of Eq. (37) are finite:
      6.9148, 7.1878 and 5.8766.
    mismatches:
      - {row: "1", column: "χ[6]", printed: "inf", suggestion: "6.91480"}
      - {row: "1", column: "λ[6]", printed: "inf", suggestion: "7.18781"}
      - {row: "1", column: "ξ[6]", printed: "inf", suggestion: "5.87663"}
  - kind: cell
    item: table3
    reading: misprint
    comment: >-
      As in Table 1, ∞ stands where the polynomials of Eq. (47) are finite:
      7.1878, 5.8766 and 8.5944.
    mismatches:
      - {row: "1", column: "λ[6]", printed: "inf", suggestion: "7.18781"}
      - {row: "1", column: "ξ[6]", printed: "inf", suggestion: "5.87663"}
      - {row: "1", column: "ζ[6]", printed: "inf", suggestion: "8.59437"}
  - kind: equation
    item: eq33b
    reading: possibly extraction
    comment: >-
      Two signs in the deflection right of a point load are reversed: the leading minus should go,
      and the term in cx²/l³ should be +20κπ². As it stands in our text, the curve does not meet Eq.
      (33a) at the load. Table 2 is unaffected, and both signs may have been misread in extraction.
    mismatches:
      - printed: "v[1] = -Q*l^3/(360*EI)*(1 - c/l)*(1 - x/l)*(60 - 120*c/l + 60*c^2/l^2 - 120*x/l + 60*x^2/l^2 - 3*kappa*pi^2 + 12*kappa*pi^2*c/l - 18*kappa*pi^2*c^2/l^2 + 12*kappa*pi^2*c^3/l^3 - 3*kappa*pi^2*c^4/l^4 + 12*kappa*pi^2*x/l - 40*kappa*pi^2*c*x/l^2 + 20*kappa*pi^2*c^2*x/l^3 - 18*kappa*pi^2*x^2/l^2 - 20*kappa*pi^2*c*x^2/l^3 - 10*kappa*pi^2*c^2*x^2/l^4 + 12*kappa*pi^2*x^3/l^3 - 3*kappa*pi^2*x^4/l^4)"
        suggestion: "v[1] = Q*l^3/(360*EI)*(1 - c/l)*(1 - x/l)*(60 - 120*c/l + 60*c^2/l^2 - 120*x/l + 60*x^2/l^2 - 3*kappa*pi^2 + 12*kappa*pi^2*c/l - 18*kappa*pi^2*c^2/l^2 + 12*kappa*pi^2*c^3/l^3 - 3*kappa*pi^2*c^4/l^4 + 12*kappa*pi^2*x/l - 40*kappa*pi^2*c*x/l^2 + 20*kappa*pi^2*c^2*x/l^3 - 18*kappa*pi^2*x^2/l^2 + 20*kappa*pi^2*c*x^2/l^3 - 10*kappa*pi^2*c^2*x^2/l^4 + 12*kappa*pi^2*x^3/l^3 - 3*kappa*pi^2*x^4/l^4)"
  - kind: equation
    item: eq26b
    reading: possibly extraction
    comment: >-
      The right-hand side needs the second derivative of the previous iterate, not the fourth, as in
      Eqs. (23) and (31). The results follow the second derivative, and the order may have been
      misread in extraction.
    mismatches:
      - printed: "d(V[k], X, 4) = -kappa*pi^2*d(V[k - 1], X, 4)"
        suggestion: "d(V[k], X, 4) = -kappa*pi^2*d(V[k - 1], X, 2)"
  - kind: equation
    item: eq28d
    reading: possibly extraction
    comment: >-
      The conditions at the right support should be on the second segment and both zero, as in
      Eq. (32d). The term f belongs to the shear condition that is absent from Eq. (28c), so two
      lines may have run together in our text.
    mismatches:
      - {row: "deflection", printed: "at(V_1[0], X, 1) = 0", suggestion: "at(V_2[0], X, 1) = 0"}
      - row: "moment"
        printed: "at(d(V_1[0], X, 2), X, 1) = f"
        suggestion: "at(d(V_2[0], X, 2), X, 1) = 0"
  - kind: equation
    item: eq32c
    reading: possibly extraction
    comment: >-
      What is meant is the jump in shear, V₁‴ = V₂‴ + f: a prime on each side may have been lost
      from our text. Dropping f also makes it true, but only repeats the condition before it.
    mismatches:
      - row: "shear"
        printed: "at(d(V_1[1], X, 2), X, 1 - C) = at(d(V_2[1], X, 2), X, 1 - C) + f"
        suggestion: "at(d(V_1[1], X, 3), X, 1 - C) = at(d(V_2[1], X, 3), X, 1 - C) + f"
  - kind: equation
    item: eq38a
    reading: possibly extraction
    comment: >-
      The left-hand side is the deflection with axial force and should have no bar, as in Eq.
      (21a). The bar may have strayed there in our text; the factor itself is right.
    mismatches:
      - printed: "vbar_max = 3*(tan(u) - u)/u^3*vbar_max = chi*Q*l^3/(48*EI)"
        suggestion: "v_max = 3*(tan(u) - u)/u^3*vbar_max = chi*Q*l^3/(48*EI)"
  - kind: equation
    item: eq38b
    reading: possibly extraction
    comment: >-
      The left-hand side is the rotation with axial force and should have no bar, as in Eq.
      (21b). The bar may have strayed there in our text; the factor itself is right.
    mismatches:
      - printed: "thetabar_max = 2*(1 - cos(u))/(u^2*cos(u))*thetabar_max = lambda*Q*l^2/(16*EI)"
        suggestion: "theta_max = 2*(1 - cos(u))/(u^2*cos(u))*thetabar_max = lambda*Q*l^2/(16*EI)"
  - kind: equation
    item: eq38c
    reading: possibly extraction
    comment: >-
      The left-hand side is the moment with axial force and should have no bar, as in Eq. (21c).
      The bar may have strayed there in our text; the factor itself is right.
    mismatches:
      - printed: "Mbar_max = tan(u)/u*Mbar_max = xi*Q*l/4"
        suggestion: "M_max = tan(u)/u*Mbar_max = xi*Q*l/4"
