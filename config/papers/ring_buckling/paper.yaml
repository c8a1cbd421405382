format: 1
id: ring_buckling
title: >-
  Influence of out-of-roundness on the critical loads of circular rings and circular tubes under
  hydrostatic pressure
original_title: 不圆度对圆环和圆管静水压力下临界荷载的影响
authors: [Deng Chang-gen (邓长根)]
citation: Tongji University; received 25 August 2009, revised 28 December 2009.
transcription: Model-transcribed from extracted text without images.
caveats:
  - >-
    None of these loads is a collapse load: an elastic oval bends from the first load, and real
    tubes yield. That the second method's loads are higher is no reason to relax a design.
  - >-
    The second method is linear buckling of a thin ring that cannot stretch, under pressure that
    follows the wall. It neglects the deflection before buckling.

inputs:
  terms: {value: 20, status: stated, note: "Fourier terms, n; Section 4.1."}
  trial_terms: {value: [14, 16, 18, 20, 22], status: stated, note: n in Table 1.}
  largest_ovality: {value: 0.4, status: stated, note: β in Table 1 and in the abstract.}
  example_ovality: {value: 0.1, status: stated, note: β of the example in Section 2.1.}
  table_ovalities:
    value: [0.0, 0.04, 0.08, 0.12, 0.16, 0.2, 0.24, 0.28, 0.32, 0.36, 0.4]
    status: stated
    note: β in Table 2.
  fit_step:
    value: 0.02
    status: inferred
    note: >-
      The values of β to which (67) and (68) were fitted are taken to be 0.02 apart. The paper does
      not say; of the four spacings that we tried, only this one gives the printed coefficients.
  tube:
    value:
      diameter: 560.0
      thickness: 12.0
      diameter_over: 0.0125
      diameter_under: 0.015
      thickness_under: 0.125
      E: 2.06e+5
      nu: 0.3
    status: stated
    note: Section 5.2, in mm and MPa, with the tolerances as fractions.

tables:
  table1:
    title: Convergence with the number of terms, at β = 0.4
    where: Section 4.1
    note: >-
      Rmax is the largest residual of (32). The paper does not say how a complex eigenvector is
      turned before its real part is taken; we divide it by its largest entry.
    printed: table1.csv
    python: corrigenda.papers.ring_buckling.tables:table1
  table2:
    title: Critical load coefficients
    where: Section 4.1
    note: >-
      Recomputed with every equation as printed. A match shows that the paper followed its method;
      whether the method is right is for the second methods to say.
    printed: table2.csv
    python: corrigenda.papers.ring_buckling.tables:table2
    derived:
      antisymmetric ek (%): "100*(`antisymmetric λcr`/first(`antisymmetric λcr`) - 1)"
      symmetric ek (%): "100*(`symmetric λcr`/first(`symmetric λcr`) - 1)"
  table3:
    title: Critical pressures of a long steel tube
    where: Section 5.2
    note: >-
      In the extracted text the row 567/567 with 4.576 MPa stands under t = 10.5. That is extraction
      damage: the text cites its 3.74% for the nominal thickness, so it is transcribed under
      t = 12.
    printed: table3.csv
    keys: [t (mm), outer diameter, Dmax (mm), Dmin (mm)]
    python: corrigenda.papers.ring_buckling.tables:table3
    derived:
      eq (%): "100*(q0cr/first(q0cr) - 1)"

values:
  curvature:
    title: Terms of the radius of curvature at β = 0.1
    where: Section 2.1
    printed: {C_rho0: 1.018225, beta_1: -0.153624, beta_2: 0.023302}
    python: corrigenda.papers.ring_buckling.values:curvature
  circle:
    title: Critical load coefficient of the perfect ring
    where: Section 4.1
    printed: {antisymmetric: 3, symmetric: 3}
    python: corrigenda.papers.ring_buckling.values:circle
  drop:
    title: Fall of the critical load at β = 0.4, by the paper's method
    where: Section 4.1
    reaches: [abstract, conclusion]
    note: The paper's method does give these numbers; the second methods do not.
    printed: {antisymmetric: 67.71%, symmetric: 61.51%}
    python: corrigenda.papers.ring_buckling.values:drop
  eq67:
    title: Coefficients of the antisymmetric fit, refitted
    where: Section 4.2
    note: Fitted for the least maximum relative error. The points' spacing was inferred from these.
    printed: {beta^2: -32.442, beta^4: 196.934, beta^6: -461.153}
    python: corrigenda.papers.ring_buckling.values:eq67
  eq68:
    title: Coefficients of the symmetric fit, refitted
    where: Section 4.2
    note: Fitted for the least maximum relative error. The points' spacing was inferred from these.
    printed: {beta^1: 1.153, beta^2: -36.094, beta^3: 54.201}
    python: corrigenda.papers.ring_buckling.values:eq68
  fit-errors:
    title: Largest relative errors of the printed fits, at the fitted points
    where: Section 4.2
    reaches: [abstract, conclusion]
    note: >-
      Printed with ±. The coefficients are taken as printed, that is, rounded. Between the fitted
      points the errors are slightly larger, as a study shows.
    printed: {antisymmetric: 0.70%, symmetric: 0.76%}
    python: corrigenda.papers.ring_buckling.values:fit_errors
  oval-tube-drop:
    title: Fall of the tube's critical pressure, diameter between 567 and 560 mm
    where: Section 5.2
    reaches: [abstract, conclusion]
    printed: {largest to nominal: 2.58%}
    python: corrigenda.papers.ring_buckling.values:oval_tube_drop
  round-tube-drop:
    title: Fall of the tube's critical pressure, round at 567 mm
    where: Section 5.2
    printed: {largest: 3.74%}
    python: corrigenda.papers.ring_buckling.values:round_tube_drop

symbols: {
  D: m, D_max: m, D_min: m, d_max: m, d_min: m, d_nom: m, t: m, r: m, R: m, R_0: m, rho: m,
  rho_0: m, u: m, omega: m, L_c: m,
  kappa: 1/m,
  theta: rad, phi: rad, phi_b: rad, C_phi: rad,
  N: N, Q: N, EA: N,
  q_x: N/m, q_z: N/m, q_0: N/m,
  M: N m,
  EI: N m^2,
  E: Pa, q_0cr: Pa,
  beta: 1, beta_e: 1, beta_1: 1, beta_2: 1, y: 1, rho_y: 1, C_rho0: 1, C_rho1: 1, C_rho2: 1,
  mu: 1, epsilon: 1,
  lambda: 1, lambda_s: 1, lambda_c: 1, lambda_cr: 1, Mbar: 1, Mbar_0: 1, Mbar_b: 1, ubar_b: 1,
  wbar_b: 1,
  D_0: 1, D_1: 1, D_2: 1, D_3: 1, D_4: 1, alpha: 1, a: 1, b: 1, b_0: 1, b_1: 1, b_2: 1, c: 1,
  "rho[]": 1, A: 1, A_s: 1, A_c: 1, B: 1, B_s: 1, B_c: 1, C: 1, C_s0: 1, C_s1: 1, C_s2: 1, C_c0: 1,
  C_c1: 1, C_c2: 1, F: 1, G: 1, H: 1, W: 1, d: 1, g_s: 1, g_c: 1, x_s: 1, x_c: 1,
}

equations:
  eq1:
    title: Out-of-roundness by the outer diameter
    printed: beta = (D_max - D_min)/((D_max + D_min)/2)
    unchecked: "Definition: quoted from a standard."
  eq2:
    title: Out-of-roundness by the inner diameter
    printed: beta_e = (d_max - d_min)/d_nom
    unchecked: "Definition: quoted from a standard."
  eq3:
    title: The oval
    printed: r(theta) = R_0*(1 + 0.5*beta*cos(2*theta))
    unchecked: "Premise: the assumed shape."
  eq4:
    title: Out-of-roundness from measured diameters
    premises: corrigenda.papers.ring_buckling.premises.shape:oval
    printed: abs(beta) = (D_max - D_min)/(2*R_0) = (d_max - d_min)/(2*R_0)
  eq5:
    title: Mean radius from measured diameters
    premises: corrigenda.papers.ring_buckling.premises.shape:oval
    printed: R_0 = (D_max + D_min)/4 - t/2 = (d_max + d_min)/4 + t/2
  eq3-second:
    label: Eq. (3), second use
    title: Radius of curvature
    note: The numbers (3), (4) and (5) are each used twice.
    premises: corrigenda.papers.ring_buckling.premises.shape:oval
    parts:
      general:
        printed: >-
          rho_0 = (r^2 + d(r, theta)^2)^(3/2)/abs(r^2 + 2*d(r, theta)*d(r, theta, 2)
          - r*d(r, theta, 2)^2)
        correction: >-
          rho_0 = (r^2 + d(r, theta)^2)^(3/2)/abs(r^2 + 2*d(r, theta)^2 - r*d(r, theta, 2))
      oval:
        printed: >-
          rho_0 = R_0*(1 + beta^2 + beta*cos(2*theta) - 0.75*beta^2*cos(2*theta)^2)^(3/2)
          /(1 + 2*beta^2 + 3*beta*cos(2*theta) - 0.75*beta^2*cos(2*theta)^2)
  eq4-second:
    label: Eq. (4), second use
    title: Radius of curvature in y = cos 2θ
    premises: corrigenda.papers.ring_buckling.premises.shape:oval
    printed: >-
      rho_y = (1 + beta^2 + beta*y - 0.75*beta^2*y^2)^(3/2)
      /(1 + 2*beta^2 + 3*beta*y - 0.75*beta^2*y^2)
  eq5-second:
    label: Eq. (5), second use
    title: Its Taylor series
    note: Printed with ≈.
    parts:
      series:
        printed: rho_y = rho[0, 0] + sum(1/factorial(k)*rho[0, k]*y^k, k, 1, 6)
        unchecked: >-
          Definition: Taylor's series, cut off after y⁶. The accuracy of (6), which rests on it, is
          checked as a claim.
      derivatives:
        printed: rho[0, k] = at(d(rho_y, y, k), y, 0)
        unchecked: "Definition: names the derivatives at y = 0."
  eq6:
    title: Radius of curvature in three harmonics
    printed: rho_0 = R*(1 + beta_1*cos(2*theta) + beta_2*cos(4*theta))
    unchecked: >-
      Premise: the approximation that the paper adopts. Its accuracy is checked as a claim.
  eq7:
    title: Its mean and its amplitudes
    unchecked: >-
      Definition: names the mean and the relative amplitudes of (8) to (10).
    parts:
      R: {printed: R = C_rho0*R_0}
      beta_1: {printed: beta_1 = C_rho1/C_rho0}
      beta_2: {printed: beta_2 = C_rho2/C_rho0}
  eq8:
    title: Mean of the Taylor polynomial
    premises: corrigenda.papers.ring_buckling.premises.shape:expansion
    printed: C_rho0 = rho[0, 0] + rho[0, 2]/4 + rho[0, 4]/64 + rho[0, 6]/2304
  eq9:
    title: Its cos 2θ term
    premises: corrigenda.papers.ring_buckling.premises.shape:expansion
    printed: C_rho1 = rho[0, 1] + rho[0, 3]/8 + rho[0, 5]/192
  eq10:
    title: Its cos 4θ term
    premises: corrigenda.papers.ring_buckling.premises.shape:expansion
    printed: C_rho2 = rho[0, 2]/4 + rho[0, 4]/48 + rho[0, 6]/1536
  eq11:
    title: Equilibrium along the tangent
    note: >-
      From here on θ is the angle of the tangent, ds = ρ dθ, and the equations are checked in that
      sense. In (3) to (10) it was the polar angle, which differs from it on an oval.
    premises: corrigenda.papers.ring_buckling.premises.bar:any_load
    printed: d(N, theta) - Q + rho*q_x = 0
  eq12:
    title: Equilibrium along the normal
    premises: corrigenda.papers.ring_buckling.premises.bar:any_load
    printed: d(Q, theta) + N + rho*q_z = 0
  eq13:
    title: Equilibrium of moments
    premises: corrigenda.papers.ring_buckling.premises.bar:any_load
    printed: d(M, theta) = rho*Q
  eq14:
    title: Rotation
    note: In (14), (16) and (18) the extracted text has ω for the normal displacement w.
    premises: corrigenda.papers.ring_buckling.premises.bar:small_motion
    printed: phi = 1/rho_0*(d(omega, theta) + u)
  eq15:
    title: Change of curvature
    parts:
      geometry:
        premises: corrigenda.papers.ring_buckling.premises.bar:large_bending
        printed: kappa = 1/rho - 1/rho_0 = 1/rho*d(phi, theta)
      elasticity:
        printed: kappa = -M/EI
        unchecked: "Premise: the elastic law."
  eq16:
    title: Axial strain
    parts:
      geometry:
        premises: corrigenda.papers.ring_buckling.premises.bar:small_motion
        printed: epsilon = 1/rho_0*(d(u, theta) - omega)
      elasticity:
        printed: epsilon = N/EA
        unchecked: "Premise: the elastic law."
  eq17:
    title: Equilibrium without N
    premises: corrigenda.papers.ring_buckling.premises.bar:any_load
    printed: d(Q, theta, 2) + Q - rho*q_x + d(rho*q_z, theta) = 0
  eq18:
    title: Bending without stretch
    premises: corrigenda.papers.ring_buckling.premises.bar:small_bending
    parts:
      radius:
        premises: corrigenda.papers.ring_buckling.premises.bar:large_bending
        printed: rho = rho_0*(1 - d(phi, theta))
      rotation: {printed: "d(phi, theta) = -rho_0*M/EI"}
      tangential: {printed: "d(u, theta, 2) + u = rho_0*phi"}
      normal: {printed: "omega = d(u, theta)"}
  eq19:
    title: Equilibrium under pressure
    premises: corrigenda.papers.ring_buckling.premises.bar:pressure
    printed: rho*d(1/rho*d(M, theta), theta, 2) + d(M, theta) + q_0*rho*d(rho, theta) = 0
  eq20:
    title: The same, linear in the moment
    note: >-
      Checked as what the paper says it is: the terms of (19) up to first order in M. On an oval the
      moment before buckling is not small, which is a question for the second methods.
    premises: corrigenda.papers.ring_buckling.premises.bar:linearised
    printed: >-
      d(M, theta, 3) - 2*d(rho_0, theta)/rho_0*d(M, theta, 2)
      + (1 + (2*d(rho_0, theta)^2 - rho_0*d(rho_0, theta, 2))/rho_0^2 + q_0*rho_0^3/EI)*d(M, theta)
      + 3*q_0*d(rho_0, theta)*rho_0^2/EI*M + q_0*d(rho_0, theta)*rho_0 = 0
  eq21:
    title: Dimensionless quantities
    unchecked: "Definition: introduces the symbol."
    parts:
      lambda: {printed: lambda = q_0*R^3/EI}
      Mbar: {printed: Mbar = M*R/EI}
      D_4: {printed: "D_4 = d(rho_0, theta)*rho_0/R^2"}
  eq22:
    title: D₀ and its series
    parts:
      definition:
        printed: D_0 = 3*d(rho_0, theta)*rho_0^2/R^3
        unchecked: "Definition: introduces the symbol."
      series:
        premises: corrigenda.papers.ring_buckling.premises.fourier:coefficients
        printed: D_0 = sum(alpha[0, k]*sin(2*k*theta), k, 1, 6)
  eq23:
    title: Fourier coefficients of D₀
    premises: corrigenda.papers.ring_buckling.premises.fourier:coefficients
    parts:
      alpha_01:
        printed: alpha[0, 1] = -6*beta_1*(1 + beta_2) - 3*beta_1*(beta_1^2/2 + beta_2^2)
      alpha_02:
        printed: alpha[0, 2] = -6*beta_1^2 - 3*beta_2*(4 + 2*beta_1^2 + beta_2^2)
      alpha_03:
        printed: alpha[0, 3] = -beta_1*(18*beta_2 + 3*beta_1^2/2 + 9*beta_2^2/2)
      alpha_04:
        printed: alpha[0, 4] = -6*beta_2*(2*beta_2 + beta_1^2)
      alpha_05:
        printed: alpha[0, 5] = -15*beta_1*beta_2^2/2
      alpha_06:
        printed: alpha[0, 6] = -3*beta_2^3
  eq24:
    title: D₁ and its series
    parts:
      definition:
        printed: D_1 = 1 + (2*d(rho_0, theta)^2 - rho_0*d(rho_0, theta, 2))/rho_0^2
        unchecked: "Definition: introduces the symbol."
      series:
        printed: D_1 = alpha[1, 0] + sum(alpha[1, k]*cos(2*k*theta), k, 1, 6)
        unchecked: >-
          Approximation: D₁ is a quotient, whose series does not end. Its accuracy is checked as a
          claim.
  eq25:
    title: Fourier coefficients of D₁, to third order
    premises: corrigenda.papers.ring_buckling.premises.fourier:coefficients
    note: Checked as the expansion of the true coefficients to third order in β₁ and β₂.
    parts:
      alpha_10:
        printed: alpha[1, 0] = 1 + 2*beta_1^2 + 8*beta_2^2 - 6*beta_1^2*beta_2
      alpha_11:
        printed: alpha[1, 1] = beta_1*(4 + 6*beta_2 - beta_1^2 - 14*beta_2^2)
      alpha_12:
        printed: alpha[1, 2] = 4*beta_2*(4 + beta_1^2 - beta_2^2) - 6*beta_1^2
      alpha_13:
        printed: alpha[1, 3] = beta_1*(-26*beta_2 + 5*beta_1^2 + 9*beta_2^2)
      alpha_14:
        printed: alpha[1, 4] = 2*beta_2*(-12*beta_2 + 13*beta_1^2)
      alpha_15:
        printed: alpha[1, 5] = 41*beta_1*beta_2^2
      alpha_16:
        printed: alpha[1, 6] = 20*beta_2^3
  eq26:
    title: D₂ and its series
    parts:
      definition:
        printed: D_2 = -2*d(rho_0, theta)/rho_0
        unchecked: "Definition: introduces the symbol."
      series:
        printed: D_2 = sum(alpha[2, k]*sin(2*k*theta), k, 1, 6)
        unchecked: >-
          Approximation: D₂ is a quotient, whose series does not end. Its accuracy is checked as a
          claim.
  eq27:
    title: Fourier coefficients of D₂, to third order
    premises: corrigenda.papers.ring_buckling.premises.fourier:coefficients
    note: Checked as (25) is.
    parts:
      alpha_21:
        printed: alpha[2, 1] = beta_1*(4 - 2*beta_2 + beta_1^2 + 2*beta_2^2)
      alpha_22:
        printed: alpha[2, 2] = 2*beta_2*(4 + 2*beta_1^2 + beta_2^2) - 2*beta_1^2
      alpha_23:
        printed: alpha[2, 3] = beta_1*(-6*beta_2 + beta_1^2 + 3*beta_2^2)
      alpha_24:
        printed: alpha[2, 4] = 4*beta_2*(-beta_2 + beta_1^2)
      alpha_25:
        printed: alpha[2, 5] = 5*beta_1*beta_2^2
      alpha_26:
        printed: alpha[2, 6] = 2*beta_2^3
  eq28:
    title: D₃ and its series
    parts:
      definition:
        printed: D_3 = (rho_0/R)^3
        unchecked: "Definition: introduces the symbol."
      series:
        premises: corrigenda.papers.ring_buckling.premises.fourier:coefficients
        printed: D_3 = alpha[3, 0] + sum(alpha[3, k]*cos(2*k*theta), k, 1, 6)
  eq29:
    title: Fourier coefficients of D₃
    premises: corrigenda.papers.ring_buckling.premises.fourier:coefficients
    parts:
      alpha_30:
        printed: alpha[3, 0] = 1 + 3*(2*beta_1^2 + 2*beta_2^2 + beta_1^2*beta_2)/4
      alpha_31:
        printed: alpha[3, 1] = 3*beta_1*(1 + beta_2 + beta_1^2/4 + beta_2^2/2)
      alpha_32:
        printed: alpha[3, 2] = 3*beta_2*(1 + beta_1^2/2 + beta_2^2/4) + 3*beta_1^2/2
      alpha_33:
        printed: alpha[3, 3] = beta_1*(3*beta_2 + beta_1^2/4 + 3*beta_2^2/4)
      alpha_34:
        printed: alpha[3, 4] = 3*beta_2*(2*beta_2 + beta_1^2)/4
      alpha_35:
        printed: alpha[3, 5] = 3*beta_1*beta_2^2/4
      alpha_36:
        printed: alpha[3, 6] = beta_2^3/4
  eq30:
    title: Dimensionless equilibrium equation
    premises: corrigenda.papers.ring_buckling.premises.bar:linearised
    printed: >-
      d(Mbar, theta, 3) + D_2*d(Mbar, theta, 2) + (D_1 + lambda*D_3)*d(Mbar, theta) + D_0*Mbar
      = -lambda*D_4
  eq31:
    title: Moment before buckling and its increment
    printed: Mbar = Mbar_0 + Mbar_b
    unchecked: "Definition: splits the moment in two."
  eq32:
    title: Buckling equation
    note: Checked as the equation for the difference of two solutions of (20).
    premises: corrigenda.papers.ring_buckling.premises.bar:linearised
    printed: >-
      d(Mbar_b, theta, 3) + D_2*d(Mbar_b, theta, 2) + D_0*Mbar_b
      + (D_1 + lambda*D_3)*d(Mbar_b, theta) = 0
  eq33:
    title: Displacements of a mode
    premises: corrigenda.papers.ring_buckling.premises.bar:mode_displacements
    parts:
      rotation: {printed: "d(phi_b, theta) = -rho_0/R*Mbar_b"}
      normal: {printed: "wbar_b = d(ubar_b, theta)"}
      tangential: {printed: "d(ubar_b, theta, 2) + ubar_b = rho_0/R*phi_b"}
  eq34:
    title: Antisymmetric trial moment
    printed: Mbar_b = sum(a[j]*sin(2*j*theta), j, 1, n)
    unchecked: "Premise: the assumed series."
  eq35:
    title: Antisymmetric least-squares equations
    note: >-
      Printed with 0 on the right. Least squares sets g, half the gradient of the squared residual,
      to zero, so row i is compared with g for any λ and x. From here to (66) the equations are
      checked against (32) as printed.
    premises: corrigenda.papers.ring_buckling.premises.fourier:normal_equations
    printed: >-
      sum((lambda_s^2*C_s2[i, j] - 2*lambda_s*C_s1[i, j] + C_s0[i, j])*x_s[j], j, 1, n) = g_s[i]
  eq36:
    title: Its unknowns
    printed: x_s[j] = a[j]
    unchecked: "Definition: collects the coefficients in a vector."
  eq37:
    title: Its matrix of λ²
    premises: corrigenda.papers.ring_buckling.premises.fourier:normal_equations
    printed: C_s2[i, j] = sum(B_s[k, i]*W[k]*B_s[k, j], k, 1, n + 7)
  eq38:
    title: Its matrix of λ
    premises: corrigenda.papers.ring_buckling.premises.fourier:normal_equations
    printed: >-
      C_s1[i, j] = (sum(A_s[k, i]*W[k]*B_s[k, j], k, 1, n + 7)
      + sum(B_s[k, i]*W[k]*A_s[k, j], k, 1, n + 7))/2
  eq39:
    title: Its constant matrix
    premises: corrigenda.papers.ring_buckling.premises.fourier:normal_equations
    printed: C_s0[i, j] = sum(A_s[k, i]*W[k]*A_s[k, j], k, 1, n + 7)
  eq40:
    title: Antisymmetric residual, the part without λ
    note: A superscript (m) is written as the first index.
    premises: corrigenda.papers.ring_buckling.premises.fourier:assembled_entry
    printed: A_s[i, j] = A[4, i, j] - A[2, i, j]*d[2, j] - A[1, i, j]*d[1, j] + A[0, i, j]/2
  eq41:
    title: Antisymmetric residual, the factor of λ
    premises: corrigenda.papers.ring_buckling.premises.fourier:assembled_entry
    printed: B_s[i, j] = A[3, i, j]*d[1, j]
  eq42:
    title: Factors from differentiation
    premises: corrigenda.papers.ring_buckling.premises.fourier:derivative_entry
    printed: d[m, j] = m*j^m
  eq43:
    title: Products with D₀ and D₂ (m = 0, 2)
    premises: corrigenda.papers.ring_buckling.premises.fourier:sine_entry
    printed: A[m, i, j] = B[m, i, j] - C[m, i, j]
  eq44:
    title: Products with D₁ and D₃ (m = 1, 3)
    premises: corrigenda.papers.ring_buckling.premises.fourier:cosine_entry
    printed: A[m, i, j] = B[m, i, j] + C[m, i, j]
  eq45:
    title: The third derivative
    premises: corrigenda.papers.ring_buckling.premises.fourier:derivative_entry
    printed: A[4, j + 1, j] = (2*j)^3
  eq46:
    title: Bands of B for m = 0, 2
    parts:
      lower:
        premises: corrigenda.papers.ring_buckling.premises.fourier:sine_entry
        printed: B[m, j + k + 1, j] = alpha[m, k]
      upper:
        premises: corrigenda.papers.ring_buckling.premises.fourier:sine_entry_below_top
        printed: B[m, i, i + k - 1] = -alpha[m, k]
  eq47:
    title: Bands of B for m = 1, 3
    premises: corrigenda.papers.ring_buckling.premises.fourier:cosine_entry
    parts:
      diagonal:
        printed: B[m, j + 1, j] = 2*alpha[m, 0]
      lower:
        printed: B[m, j + k + 1, j] = alpha[m, k]
      upper:
        premises: corrigenda.papers.ring_buckling.premises.fourier:cosine_entry_below_top
        printed: B[m, i, i + k - 1] = alpha[m, k]
  eq48:
    title: The corner matrix C
    premises: corrigenda.papers.ring_buckling.premises.fourier:antisymmetric_corner
    printed: C[m, i, j] = C[m, j, i] = alpha[m, i + j - 1]
  eq49:
    title: Symmetric trial moment
    printed: Mbar_b = b_0/2 + sum(b[j]*cos(2*j*theta), j, 1, n)
    unchecked: "Premise: the assumed series."
  eq50:
    title: Its rotation
    premises: corrigenda.papers.ring_buckling.premises.modes:symmetric_mode
    printed: >-
      phi_b = -theta*(b_0 + beta_1*b_1 + beta_2*b_2)/2 - sum(c[j]*sin(2*j*theta), j, 1, n + 2)
      - C_phi
  eq51:
    title: Continuity round the ring
    parts:
      moment:
        premises: corrigenda.papers.ring_buckling.premises.modes:symmetric_mode
        printed: Mbar_b(-pi) = Mbar_b(pi)
      rotation:
        printed: phi_b(-pi) = phi_b(pi)
        unchecked: "Premise: the condition that is imposed to obtain (52)."
  eq52:
    title: The condition on the mean moment
    premises: corrigenda.papers.ring_buckling.premises.modes:closed_mode
    printed: b_0 + beta_1*b_1 + beta_2*b_2 = 0
  eq53:
    title: Symmetric least-squares equations
    note: Printed with 0 on the right, and checked like (35).
    premises: corrigenda.papers.ring_buckling.premises.fourier:normal_equations
    printed: >-
      sum((lambda_c^2*C_c2[i, j] - 2*lambda_c*C_c1[i, j] + C_c0[i, j])*x_c[j], j, 1, n) = g_c[i]
  eq54:
    title: Its unknowns
    printed: x_c[j] = b[j]
    unchecked: "Definition: collects the coefficients in a vector."
  eq55:
    title: Its matrix of λ²
    premises: corrigenda.papers.ring_buckling.premises.fourier:normal_equations
    printed: C_c2[i, j] = sum(B_c[k, i]*B_c[k, j], k, 1, n + 6)
  eq56:
    title: Its matrix of λ
    premises: corrigenda.papers.ring_buckling.premises.fourier:normal_equations
    printed: >-
      C_c1[i, j] = (sum(A_c[k, i]*B_c[k, j], k, 1, n + 6) + sum(B_c[k, i]*A_c[k, j], k, 1, n + 6))/2
  eq57:
    title: Its constant matrix
    premises: corrigenda.papers.ring_buckling.premises.fourier:normal_equations
    printed: C_c0[i, j] = sum(A_c[k, i]*A_c[k, j], k, 1, n + 6)
  eq58:
    title: Symmetric residual, the part without λ
    premises: corrigenda.papers.ring_buckling.premises.fourier:assembled_entry
    printed: >-
      A_c[i, j] = F[4, i, j] - F[2, i, j]*d[2, j] - F[1, i, j]*d[1, j] + (F[0, i, j] - F[5, i, j])/2
  eq59:
    title: Symmetric residual, the factor of λ
    premises: corrigenda.papers.ring_buckling.premises.fourier:assembled_entry
    printed: B_c[i, j] = F[3, i, j]*d[1, j]
  eq60:
    title: Products with D₀ and D₂ (m = 0, 2)
    premises: corrigenda.papers.ring_buckling.premises.fourier:sine_entry
    printed: F[m, i, j] = G[m, i, j] + H[m, i, j]
  eq61:
    title: Products with D₁ and D₃ (m = 1, 3)
    premises: corrigenda.papers.ring_buckling.premises.fourier:cosine_entry
    printed: F[m, i, j] = G[m, i, j] - H[m, i, j]
  eq62:
    title: The third derivative
    premises: corrigenda.papers.ring_buckling.premises.fourier:derivative_entry
    printed: F[4, j, j] = (2*j)^3
  eq63:
    title: The mean moment's share
    note: The extracted subscript is "0,ij". α has only two indices, so ij is read as a product.
    premises: corrigenda.papers.ring_buckling.premises.fourier:first_two_columns
    printed: F[5, i, j] = alpha[0, i*j]*beta[j]
  eq64:
    title: Bands of G for m = 0, 2
    premises: corrigenda.papers.ring_buckling.premises.fourier:sine_entry
    parts:
      lower:
        printed: G[m, j + k, j] = alpha[m, k]
      upper:
        printed: G[m, i, i + k] = -alpha[m, k]
  eq65:
    title: Bands of G for m = 1, 3
    premises: corrigenda.papers.ring_buckling.premises.fourier:cosine_entry
    parts:
      diagonal:
        printed: C[m, j, j] = 2*alpha[m, 0]
        correction: G[m, j, j] = 2*alpha[m, 0]
      lower:
        printed: C[m, j + k, j] = alpha[m, k]
        correction: G[m, j + k, j] = alpha[m, k]
      upper:
        printed: C[m, i, i + k] = alpha[m, k]
        correction: G[m, i, i + k] = alpha[m, k]
  eq66:
    title: The corner matrix H
    premises: corrigenda.papers.ring_buckling.premises.fourier:symmetric_corner
    printed: H[m, i, j] = H[m, j, i] = alpha[m, i + j]
  eq67:
    title: Fit to the antisymmetric roots
    note: >-
      Printed as λcr = the polynomial. As a fit, it is held to its stated 0.70% (0.705% before
      rounding) at the β of Table 2. Its coefficients are checked among the numbers.
    premises: corrigenda.papers.ring_buckling.premises.modes:tabulated_root
    printed: abs((3 - 32.442*beta^2 + 196.934*beta^4 - 461.153*beta^6)/lambda_s - 1) < 0.00705
  eq68:
    title: Fit to the symmetric roots
    note: Printed as λcr = the polynomial, and held to its stated 0.76% in the same way.
    premises: corrigenda.papers.ring_buckling.premises.modes:tabulated_root
    printed: abs((3 + 1.153*abs(beta) - 36.094*beta^2 + 54.201*abs(beta)^3)/lambda_c - 1) < 0.00765
  critical-length:
    label: Section 5.1, unnumbered
    title: The length beyond which a tube counts as long
    printed: L_c = 1.11*D*sqrt(D/t)
    unchecked: "Definition: quoted from a handbook."
  eq69:
    title: Critical pressure of a long tube
    premises: corrigenda.papers.ring_buckling.premises.shape:long_tube
    printed: q_0cr = lambda_cr*E/(12*(1 - mu^2))*(t/R_0)^3

claims:
  ovality-measures:
    title: Out-of-roundness by the outer, the inner and the middle diameter differs only slightly
    where: Section 2.1
    note: The paper gives no figure. We allow 5%, and take the tube of its example.
    python: corrigenda.papers.ring_buckling.claims:ovality_measures
    holds_if: abs(outer/middle - 1) < 0.05 and abs(inner/middle - 1) < 0.05
  convex:
    title: The radius of curvature is positive over the whole range of β
    where: Section 2.1
    note: At β = ±0.4 the oval is straight at two points, where that radius is infinite.
    python: corrigenda.papers.ring_buckling.claims:convexity
    holds_if: least_curvature >= 0
  radius-series:
    title: Eq. (6) gives the radius of curvature with high accuracy
    label: Eq. (6)
    where: Section 2.1
    note: >-
      The paper names no bound. We allow 5% anywhere round the ring, at the values of β for which
      Table 2 uses (6). At 0.4 the true radius is infinite at two points, so that value is left out.
    python: corrigenda.papers.ring_buckling.claims:radius_over_table
    holds_if: error < 0.05
  coefficient-series:
    title: The series in (24) and (26) equal D₁ and D₂
    label: Eqs (24) and (26)
    where: Section 2.2
    note: >-
      Both are printed as equalities. We allow 5% of the peak of D₁ or D₂, at the values of β in
      Table 2.
    python: corrigenda.papers.ring_buckling.claims:series_over_table
    holds_if: D1_error < 0.05 and D2_error < 0.05
  mode-conditions:
    title: The modes close round the ring and meet the stated supports
    where: Sections 3.1 and 3.2
    python: corrigenda.papers.ring_buckling.claims:mode_conditions
    holds_if: gap < 1e-9 and support < 1e-9
  matrix-entries:
    title: The entries that (45)-(48) and (62)-(66) do not list are zero
    where: Sections 3.1 and 3.2
    note: >-
      The four matrices are built by the paper's rules for n = 20, with G in (65) and α₀ᵢ in (63).
      Every entry is compared with a numerical projection of (32); the largest is about 64,000.
    python: corrigenda.papers.ring_buckling.matrices:every_entry
    holds_if: difference < 1e-7
  enough-terms:
    title: Twenty terms give six decimals over the whole range of β
    where: Section 4.1
    python: corrigenda.papers.ring_buckling.claims:enough_terms
    holds_if: abs(change) < 5e-7
  exact-limit:
    title: With enough terms the antisymmetric root converges to the exact solution
    where: Section 4.1
    note: >-
      The paper takes the root's imaginary part as its measure of error, so that should tend to
      zero. We ask only that it fall by 1% of itself when the 20 terms become 30.
    python: corrigenda.papers.ring_buckling.claims:exact_limit
    holds_if: with_more_terms < 0.99*imaginary
  even:
    title: The critical load is the same for β and −β
    where: Section 4.1
    python: corrigenda.papers.ring_buckling.claims:even
    holds_if: abs(positive - negative) < 5e-7
  falling:
    title: Both critical loads fall steadily as |β| grows
    where: Section 4.1
    reaches: [conclusion]
    python: corrigenda.papers.ring_buckling.claims:falling
    holds_if: antisymmetric_change < 0 and symmetric_change < 0
  antisymmetric-first:
    title: The antisymmetric load is the lower (by the paper's method)
    where: Section 4.1
    reaches: [conclusion]
    python: corrigenda.papers.ring_buckling.claims:order_of_modes
    holds_if: antisymmetric < symmetric
  antisymmetric-first-true-oval:
    title: The antisymmetric load is the lower (by linear buckling of the oval)
    where: Section 4.1
    reaches: [conclusion]
    python: corrigenda.papers.ring_buckling.claims:order_by_linear_buckling
    holds_if: antisymmetric < symmetric
  tolerances:
    title: >-
      The most oval tube loses least, its mean diameter being smaller, and a thin wall costs more
      than any diameter within tolerance
    where: Section 5.2
    reaches: [conclusion]
    python: corrigenda.papers.ring_buckling.claims:tolerances
    holds_if: most_oval_drop < less_oval_drop < largest_drop < thin_drop

referees:
  shooting:
    title: Critical loads against linear buckling of the oval, by shooting
    reaches: [abstract, conclusion]
    note: >-
      The rod's equilibrium equations, linearised about the undeformed oval, are integrated along a
      quarter by Runge-Kutta. The prestress is that of statics: a force q₀r on each section, at
      right angles to the radius. The pressure follows the wall. The value is extrapolated from 32,
      64 and 128 steps, and the uncertainty is the last change of that limit plus 1e-7 for rounding.
    label: Table 2
    python: corrigenda.papers.ring_buckling.referee:shooting_from_circle
  finite-elements:
    title: Critical loads against linear buckling of the oval, by beam elements
    reaches: [abstract, conclusion]
    note: >-
      Straight cubic elements that cannot stretch, with geometric and pressure stiffness. The
      prestress comes from the model's own linear static analysis. It shares no formula or code with
      the shooting. The value is extrapolated from 8, 16 and 32 elements a quarter, and the
      uncertainty is the last change of that limit plus 1e-7.
    label: Table 2
    python: corrigenda.papers.ring_buckling.referee:finite_elements
  steel-tube:
    title: The tube's critical pressures in MPa, against linear buckling
    note: >-
      The paper's (67) and (69), recomputed, against the shooting in plane strain. The pressures
      differ by less than 1%, so the direction of each change from the nominal diameter is judged
      too.
    label: Table 3
    python: corrigenda.papers.ring_buckling.referee:steel_tube_from_nominal

studies:
  drops:
    title: The headline, β = 0.4, by four methods
    note: The last three are linear buckling of the same oval.
    python: corrigenda.papers.ring_buckling.studies:drops
  convergence:
    title: Convergence of the two second methods
    note: The circle's exact values are 3, 8 and 15. The oval has β = 0.4.
    python: corrigenda.papers.ring_buckling.studies:convergence
  contributions:
    title: From the paper's λcr to that of linear buckling, one step at a time
    note: >-
      Each row keeps the changes above it, so the shares depend on the order. Up to the fourth row
      the ring is the one that (6) describes when θ is the tangent's angle. The fourth replaces (32)
      by linear buckling of that ring: (32) leaves out the bending that pressure causes before
      buckling, and its antisymmetric root is complex. The last two rows undo the use of the polar
      angle as the tangent's, together with the truncation in (6); they cannot be parted at β = 0.4,
      where the true radius of curvature is infinite. Restoring λ alone does not repair the method.
    python: corrigenda.papers.ring_buckling.studies:contributions
  nonlinear-path:
    title: The elastic oval, followed to wall contact
    note: >-
      A chain of rigid links and springs in exact geometry, extrapolated from 6, 12 and 24 links a
      quarter. Stiffness is the least over all motions of the whole ring, as a fraction of the
      unloaded ring's, at 13 points of the path. It would be 0 at a bifurcation. The material stays
      elastic.
    python: corrigenda.papers.ring_buckling.studies:nonlinear_path
  tube-effect:
    title: The oval rows of Table 3, as printed, as recomputed and by linear buckling
    note: >-
      Changes are from the nominal tube. Most of the 2.06% comes from the larger mean radius, not
      from ovality.
    python: corrigenda.papers.ring_buckling.approximations:tube_effect
  mistaken-ovalities:
    title: Which values of β give the two rows of Table 3 that we do not reproduce
    note: Printed are 4.631 MPa and −2.58% for t = 12, and 3.073 MPa and −35.36% for t = 10.5.
    python: corrigenda.papers.ring_buckling.approximations:mistaken_ovalities
  fit-points:
    title: The fits' coefficients for several spacings of the fitted points
    note: >-
      Printed are −32.442, 196.934, −461.153 and 1.153, −36.094, 54.201. One spacing, 0.02, gives
      all six to within a unit of the last digit.
    python: corrigenda.papers.ring_buckling.approximations:fit_points
  fit-range:
    title: The errors of (67) and (68), at and between the fitted points
    note: >-
      A fit's error is customarily quoted at its points, and there the paper's 0.70% and 0.76% are
      reproduced, but for the rounding of the coefficients. Between them it is still under 1%.
    python: corrigenda.papers.ring_buckling.approximations:fit_range
  series-errors:
    title: Largest errors of the series (6), (24) and (26) round the ring
    note: >-
      They are good for a nearly round tube, and
      poor in the upper half of Table 2. The error of (6) is relative to the true radius of
      curvature, which at β = 0.4 is infinite at two points; the others are relative to the peaks of
      D₁ and D₂.
    python: corrigenda.papers.ring_buckling.approximations:series_errors

figures:
  fig1:
    title: An out-of-round ring under uniform pressure
    role: schematic
    note: Drawn from (3), with β = 0.24 assumed. The dashed circle has the mean radius.
    python: corrigenda.papers.ring_buckling.schematics:fig1
  fig2:
    title: Displacements and forces of an element of a curved bar
    role: schematic
    note: Drawn from Section 2.2. The forces point in the senses that (11)-(15) imply.
    python: corrigenda.papers.ring_buckling.schematics:fig2
  fig3:
    title: Critical load coefficient against out-of-roundness, with the fits
    note: By the paper's method, with the printed points of Table 2.
    python: corrigenda.papers.ring_buckling.figures:fig3
  against-referees:
    title: The paper's curves against linear buckling of the same oval
    role: evidence
    note: The printed points lie on the paper's curves, and the two second methods on each other.
    python: corrigenda.papers.ring_buckling.figures:against_referees
  two-rings:
    title: The oval at β = 0.4, and the ring that the paper's equations describe
    role: evidence
    note: >-
      The radius of curvature (6) is found as a function of the polar angle, then used as a function
      of the tangent's angle. The ring that results is larger, and a buckling load falls with the
      cube of size.
    python: corrigenda.papers.ring_buckling.figures:two_rings
  nonlinear-path:
    title: An elastic oval bends from the first load, and stays stable until its walls touch
    role: evidence
    note: >-
      The path does not branch at the paper's load or at that of linear buckling, both
      antisymmetric. By the second, the oval of β = 0.4 has lost about three quarters of its short
      diameter. The material stays elastic.
    python: corrigenda.papers.ring_buckling.figures:nonlinear_path
findings:
  - kind: referee
    item: shooting
    reading: method error
    changes_conclusion: true
    comment: >-
      At β = 0.4 linear buckling lowers the critical load by 9.85%, not the paper's 67.71%. Two
      independent methods give λ = 2.7045 for the same oval. Most of the gap arises because the
      polar angle is used as the tangent's angle, which makes the ring 30% too long.
    derivation:
      - text: >-
          Eqs (3) to (10) give the radius of curvature as a function of the polar angle θ. Along the
          oval, the arc length s grows with that angle as
        formula: d(s, theta) = sqrt(r^2 + d(r, theta)^2)
      - text: >-
          Eqs (11) to (20) take ds = ρ₀ dθ instead. That holds for the angle ψ through which the
          tangent has turned, which is
        formula: psi = theta - atan(d(r, theta)/r)
      - text: >-
          The two angles advance together only on a circle. At β = 0.4 their ratio runs from 0 to
          5/3 round the ring:
        formula: d(psi, theta) = (r^2 + 2*d(r, theta)^2 - r*d(r, theta, 2))/(r^2 + d(r, theta)^2)
      - text: Putting (6) into (20) therefore describes another ring, whose perimeter is
        formula: integral(rho_0, theta, 0, 2*pi) = 2*pi*C_rho0*R_0
      - text: >-
          At β = 0.4 that is 1.350 times the circle's, where the oval's is 1.039 times. A buckling
          load falls with the cube of size, so the load is too low by a factor of 2.19, of the 2.79
          that separates the two results. At small β, the λ missing from (30) matters more.
    mismatches:
      - {row: "antisymmetric, β = 0.08", printed: "2.789193", suggestion: "2.987"}
      - {row: "antisymmetric, β = 0.12", printed: "2.555857", suggestion: "2.970"}
      - {row: "antisymmetric, β = 0.16", printed: "2.275465", suggestion: "2.947"}
      - {row: "antisymmetric, β = 0.20", printed: "1.980488", suggestion: "2.919"}
      - {row: "antisymmetric, β = 0.24", printed: "1.700259", suggestion: "2.884"}
      - {row: "antisymmetric, β = 0.28", printed: "1.45487", suggestion: "2.845"}
      - {row: "antisymmetric, β = 0.32", printed: "1.252451", suggestion: "2.802"}
      - {row: "antisymmetric, β = 0.36", printed: "1.092029", suggestion: "2.755"}
      - {row: "antisymmetric, β = 0.40", printed: "0.9685865", suggestion: "2.704"}
      - {row: "symmetric, β = 0.04", printed: "2.969331", suggestion: "3.000"}
      - {row: "symmetric, β = 0.08", printed: "2.876552", suggestion: "3.001"}
      - {row: "symmetric, β = 0.12", printed: "2.720129", suggestion: "3.002"}
      - {row: "symmetric, β = 0.16", printed: "2.50151", suggestion: "3.003"}
      - {row: "symmetric, β = 0.20", printed: "2.232854", suggestion: "3.005"}
      - {row: "symmetric, β = 0.24", printed: "1.94294", suggestion: "3.006"}
      - {row: "symmetric, β = 0.28", printed: "1.670308", suggestion: "3.008"}
      - {row: "symmetric, β = 0.32", printed: "1.444708", suggestion: "3.009"}
      - {row: "symmetric, β = 0.36", printed: "1.275195", suggestion: "3.009"}
      - {row: "symmetric, β = 0.40", printed: "1.154712", suggestion: "3.009"}
  - kind: referee
    item: finite-elements
    reading: method error
    changes_conclusion: true
    comment: >-
      Beam elements agree with the shooting method to five digits: at β = 0.4, λ is 2.7045
      (antisymmetric) and 3.0087 (symmetric), where the paper has 0.9686 and 1.1547.
    mismatches:
      - {row: "antisymmetric, β = 0.20", printed: "1.980488", suggestion: "2.919"}
      - {row: "antisymmetric, β = 0.40", printed: "0.9685865", suggestion: "2.704"}
      - {row: "symmetric, β = 0.20", printed: "2.232854", suggestion: "3.005"}
      - {row: "symmetric, β = 0.40", printed: "1.154712", suggestion: "3.009"}
  - kind: equation
    item: eq30
    reading: method error
    changes_conclusion: true
    comment: >-
      The load factor λ is missing from the term in D₀: in (20) that term is proportional to q₀.
      Table 2 is reproduced only without it, so the omission is in the calculation too. Restoring it
      changes the table, but does not by itself give the loads of linear buckling.
    mismatches:
      - printed: "d(Mbar, theta, 3) + D_2*d(Mbar, theta, 2) + (D_1 + lambda*D_3)*d(Mbar, theta) + D_0*Mbar = -lambda*D_4"
        suggestion: "d(Mbar, theta, 3) + D_2*d(Mbar, theta, 2) + (D_1 + lambda*D_3)*d(Mbar, theta) + D_0*Mbar*lambda = -lambda*D_4"
  - kind: equation
    item: eq32
    reading: method error
    changes_conclusion: true
    comment: >-
      The λ that (30) omits from the term in D₀ is missing here too, and the matrices (40), (41),
      (58) and (59) follow this form.
    mismatches:
      - printed: "d(Mbar_b, theta, 3) + D_2*d(Mbar_b, theta, 2) + D_0*Mbar_b + (D_1 + lambda*D_3)*d(Mbar_b, theta) = 0"
        suggestion: "d(Mbar_b, theta, 3) + D_2*d(Mbar_b, theta, 2) + D_0*Mbar_b*lambda + (D_1 + lambda*D_3)*d(Mbar_b, theta) = 0"
  - kind: value
    item: oval-tube-drop
    reading: misprint
    changes_conclusion: false
    comment: >-
      The paper's own (67) and (69) give 2.06% for this tube, not 2.58%; linear buckling gives
      1.90%. The figure comes from Table 3, where β appears to have been doubled. The conclusion
      that a thin wall matters more is unaffected.
    mismatches:
      - {row: "largest to nominal", printed: "2.58", suggestion: "2.06"}
  - kind: cell
    item: table3
    reading: misprint
    changes_conclusion: false
    comment: >-
      In the two rows with diameters of 567 and 560 mm, the pressures do not follow from the printed
      β of 1.27%. For t = 12, β = 7/274, the difference of the diameters over the nominal radius
      instead of the diameter, gives the printed 4.631 MPa and −2.58%. For t = 10.5, the 2.81% of
      the row above gives the printed 3.073 MPa and −35.36%. These appear to be the values that were
      used. The other six rows are reproduced.
    mismatches:
      - row: "12.0, largest to nominal, 567, 560"
        column: "q0cr (MPa)"
        printed: "4.631"
        suggestion: "4.656"
      - row: "12.0, largest to nominal, 567, 560"
        column: "eq (%)"
        printed: "-2.58"
        suggestion: "-2.06"
      - row: "10.5, largest to nominal, 567, 560"
        column: "q0cr (MPa)"
        printed: "3.073"
        suggestion: "3.094"
      - row: "10.5, largest to nominal, 567, 560"
        column: "eq (%)"
        printed: "-35.36"
        suggestion: "-34.92"
  - kind: claim
    item: radius-series
    reading: method error
    changes_conclusion: false
    comment: >-
      The series (6) is called highly accurate, and is used up to β = 0.4. It is within 0.5% of the
      radius of curvature at β = 0.1 and 5% at 0.2, but 10% off at 0.24, 37% at 0.32 and 63% at
      0.36. This affects Table 2 beyond β = 0.2, not the steel tube.
    mismatches:
      - {printed: "error < 0.05"}
  - kind: claim
    item: coefficient-series
    reading: method error
    changes_conclusion: false
    comment: >-
      Eqs (24) and (26) are printed as equalities, but their series stop at the third order in β₁
      and β₂. At β = 0.4, (24) is off by 56% of the peak of D₁, and (26) by 22% of that of D₂. Both
      are within 2.5% up to β = 0.16, so the steel tube is unaffected.
    mismatches:
      - {printed: "D1_error < 0.05 and D2_error < 0.05"}
  - kind: claim
    item: exact-limit
    reading: method error
    changes_conclusion: false
    comment: >-
      The paper notes that its roots are complex, and expects more terms to give the exact solution.
      The antisymmetric root does settle, but its imaginary part stays: at β = 0.12 it is
      2.556 ± 0.162i with 20 terms or 30. Its real part is therefore not an eigenvalue of (32).
    mismatches:
      - {printed: "with_more_terms < 0.99*imaginary"}
  - kind: referee
    item: steel-tube
    reading: method error
    changes_conclusion: false
    comment: >-
      For diameters between 567 and 551.6 mm the paper's method lowers the pressure by 0.47%, where
      linear buckling raises it by 0.33%: the smaller mean radius gains more than the ovality costs.
      The pressures differ by less than 1%, and a thin wall still matters far more.
    mismatches:
      - {row: "t = 12, largest to smallest", printed: "4.731586", suggestion: "4.770"}
      - {row: "t = 10.5, largest to smallest", printed: "3.144019", suggestion: "3.169"}
  - kind: equation
    item: eq3-second
    reading: possibly extraction
    changes_conclusion: false
    comment: >-
      The denominator should be r² + 2r′² − r r″. The closed form beside it is right, and our text
      of this passage is damaged (it repeats three equation numbers), so the journal may well have
      it right.
    mismatches:
      - row: "general"
        printed: "rho_0 = (r^2 + d(r, theta)^2)^(3/2)/abs(r^2 + 2*d(r, theta)*d(r, theta, 2) - r*d(r, theta, 2)^2)"
        suggestion: "rho_0 = (r^2 + d(r, theta)^2)^(3/2)/abs(r^2 + 2*d(r, theta)^2 - r*d(r, theta, 2))"
  - kind: equation
    item: eq63
    reading: possibly extraction
    changes_conclusion: false
    comment: >-
      The subscript of α reads 0,ij where 0i is meant. Table 2 is reproduced with 0i, and the extra
      letter may not be in the journal.
    mismatches:
      - printed: "F[5, i, j] = alpha[0, i*j]*beta[j]"
        suggestion: "F[5, i, j] = alpha[0, i]*beta[j]"
  - kind: equation
    item: eq65
    reading: possibly extraction
    changes_conclusion: false
    comment: >-
      The matrix is named C where G is meant; C is already defined by (48). With G every entry is
      right, and the two letters are easily confused in extraction.
    mismatches:
      - row: "diagonal"
        printed: "C[m, j, j] = 2*alpha[m, 0]"
        suggestion: "G[m, j, j] = 2*alpha[m, 0]"
      - row: "lower"
        printed: "C[m, j + k, j] = alpha[m, k]"
        suggestion: "G[m, j + k, j] = alpha[m, k]"
      - row: "upper"
        printed: "C[m, i, i + k] = alpha[m, k]"
        suggestion: "G[m, i, i + k] = alpha[m, k]"
  - kind: cell
    item: table1
    reading: not reproduced
    changes_conclusion: false
    comment: >-
      We could not reproduce Rmax. Our residuals are about 1000 times the printed ones for the
      antisymmetric mode, and 14 to 650 times for the symmetric. The paper may scale or sample them
      in a way that we have not found.
    mismatches:
      - {row: "14", column: "antisymmetric Rmax", printed: "2.778e-4", suggestion: "2.900e-1"}
      - {row: "14", column: "symmetric Rmax", printed: "2.769e-4", suggestion: "1.192e-1"}
      - {row: "16", column: "antisymmetric Rmax", printed: "2.565e-4", suggestion: "2.575e-1"}
      - {row: "16", column: "symmetric Rmax", printed: "3.569e-5", suggestion: "2.324e-2"}
      - {row: "18", column: "antisymmetric Rmax", printed: "2.603e-4", suggestion: "2.495e-1"}
      - {row: "18", column: "symmetric Rmax", printed: "3.211e-5", suggestion: "4.750e-3"}
      - {row: "20", column: "antisymmetric Rmax", printed: "2.510e-4", suggestion: "2.488e-1"}
      - {row: "20", column: "symmetric Rmax", printed: "1.268e-5", suggestion: "8.281e-4"}
      - {row: "22", column: "antisymmetric Rmax", printed: "2.508e-4", suggestion: "2.491e-1"}
      - {row: "22", column: "symmetric Rmax", printed: "1.024e-5", suggestion: "1.413e-4"}
  - kind: cell
    item: table1
    reading: not reproduced
    changes_conclusion: false
    comment: >-
      With 14 terms our values differ from the printed ones by at most 0.01%, and with 18 terms one
      differs by five units in the sixth decimal. The converged values agree to within three such
      units.
    mismatches:
      - {row: "14", column: "antisymmetric λcr", printed: "0.968542", suggestion: "0.968575"}
      - {row: "14", column: "symmetric λcr", printed: "1.154500", suggestion: "1.154612"}
      - {row: "18", column: "symmetric λcr", printed: "1.154707", suggestion: "1.154712"}
