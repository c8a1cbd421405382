format: 1
id: tube_bending
title: >-
  Theoretical solution of high-order shear deformation beam theory for bending behavior of
  cylindrical tube on elastic foundation
original_title: 弹性基上圆柱管弯曲行为的高阶剪切梁理论解
authors: [Ma Weili, Shen Liulei, Song Dianyi, Li Xianfang]
citation: Article number 1001-2486(2022)02-203-08
transcription: Model-transcribed from extracted text without images.
caveats:
  - >-
    The stresses are those of a beam theory. They do not hold beside a support or a point load, as
    on the clamped section of Figs 4 to 7, nor where a one-sided load flattens a thin tube.

inputs:
  slenderness: {value: [3, 5, 8, 10, 20], status: stated, note: L/Ro in Table 1.}
  bore: {value: 0.5, status: stated, note: "Ri/Ro in Table 1 and in Figs 2, 4 and 5."}
  height: {value: 0.75, status: stated, note: z/Ro in Table 1.}
  nu:
    value: 0.3
    status: assumed
    note: >-
      Poisson's ratio is taken as 0.3, which is stated for Figs 4 and 5, but not for Table 1 or Figs
      2 and 3. Any value from 0.277 to 0.329 gives the same 14 cells of Table 1.
  length: {value: 5, status: stated, note: L/Ro in Figs 2 and 4 to 7.}
  foundations: {value: [0, 1.0e-7, 1.0e-10, 1.0e-13], status: stated, note: K/E in Fig. 2.}
  solid_slenderness: {value: [2, 4, 6], status: stated, note: L/Ro in Fig. 3.}
  bores:
    value: [0.2, 0.4, 0.6, 0.8]
    status: assumed
    note: Ri/Ro in Figs 6 and 7 is taken as 0.2, 0.4, 0.6 and 0.8; the text gives no values.

tables:
  table1:
    title: Normal stress σ_xx I/qL³ of a simply supported tube at x = L/2, y = 0, z = 0.75 Ro
    where: Section 3.1
    note: The headers are translated. The paper's own column follows its theory, not (38) as printed.
    printed: table1.csv
    keys: [L/Ro]
    python: corrigenda.papers.tube_bending.tables:table1

symbols: {
  x: m, y: m, z: m, r: m, L: m, R_i: m, R_o: m, u: m, v: m, w: m, w_r: m, f: m, F: m,
  A: m^2, A_f: m^2,
  I: m^4, I_f: m^4,
  lambda_1: 1/m, lambda_2: 1/m, lambda_3: 1/m, m: 1/m, n: 1/m,
  theta: 1, psi: 1, nu: 1, epsilon_xx: 1, gamma_xz: 1, gamma_xr: 1,
  E: Pa, G: Pa, sigma_xx: Pa, tau_xy: Pa, tau_xz: Pa, tau_xr: Pa,
  K: N/m^2,
  q: N/m,
  P: N, Q: N,
  M: N m,
}

equations:
  eq1:
    title: Polar coordinates
    where: Section 1
    unchecked: Definition of r and θ.
    parts:
      y:
        printed: y = r*cos(theta)
      z:
        printed: z = r*sin(theta)
  eq2:
    title: Radial displacement
    where: Section 1
    premises: corrigenda.papers.tube_bending.premises:kinematics
    printed: w_r = v*cos(theta) + w*sin(theta)
    note: Compared with the change of the point's distance from the axis.
  eq3:
    title: No shear strain on either surface
    where: Section 1
    unchecked: >-
      Premise: the condition from which the warping function (31) is derived.
    parts:
      inner:
        printed: gamma_xr(x, R_i, theta) = 0
      outer:
        printed: gamma_xr(x, R_o, theta) = 0
  eq4:
    title: Radial shear strain
    where: Section 1
    premises: corrigenda.papers.tube_bending.premises:kinematics
    printed: gamma_xr = d(w_r, x) + d(u, r) = 1/r*(z*(d(w, x) + d(u, z)) + y*d(u, y))
  eq5:
    title: Axial displacement
    where: Section 1
    unchecked: "Premise: the assumed kinematics, from which the rest is derived."
    printed: u(x, z) = -z*d(w, x) + f(y, z)*(psi(x) + d(w, x))
  eq6:
    title: Axial strain
    where: Section 1
    premises: corrigenda.papers.tube_bending.premises:kinematics
    printed: epsilon_xx = -z*d(w, x, 2) + f(y, z)*(d(psi, x) + d(w, x, 2))
  eq7:
    title: Transverse shear strain
    where: Section 1
    premises: corrigenda.papers.tube_bending.premises:kinematics
    printed: gamma_xz = d(u, z) + d(w, x) = d(f, z)*(psi + d(w, x))
  eq8:
    title: Radial shear strain in terms of the warping
    where: Section 1
    premises: corrigenda.papers.tube_bending.premises:kinematics
    printed: gamma_xz = (d(f, y)*cos(theta) + d(f, z)*sin(theta))*(psi + d(w, x))
    correction: gamma_xr = (d(f, y)*cos(theta) + d(f, z)*sin(theta))*(psi + d(w, x))
  eq9:
    title: Bending moment
    where: Section 1
    premises: corrigenda.papers.tube_bending.premises:kinematics
    printed: M = -E*I*d(w, x, 2) + E*I_f*(d(psi, x) + d(w, x, 2))
  eq10:
    title: Shear force
    where: Section 1
    premises: corrigenda.papers.tube_bending.premises:kinematics
    printed: Q = G*A_f*(psi + d(w, x))
  eq11:
    title: Warping moment of area
    where: Section 1
    unchecked: "Definition: I_f is the integral of z f over the section. Eq. (9) is checked with it."
  eq12:
    title: Warping area
    where: Section 1
    unchecked: "Definition: A_f is the integral of ∂f/∂z over the section. Eq. (10) is checked with it."
  eq13:
    title: Second moment of area
    where: Section 1
    premises: corrigenda.papers.tube_bending.premises:section
    printed: I = 1/4*pi*(R_o^4 - R_i^4)
  eq14:
    title: Area
    where: Section 1
    premises: corrigenda.papers.tube_bending.premises:section
    printed: A = pi*(R_o^2 - R_i^2)
  eq15:
    title: Balance of forces
    where: Section 1
    premises: corrigenda.papers.tube_bending.premises:free_body
    printed: d(Q, x) - K*w = -q
  eq16:
    title: Balance of moments
    where: Section 1
    premises: corrigenda.papers.tube_bending.premises:free_body
    printed: d(M, x) - Q = 0
  eq17:
    title: First coupled equation
    where: Section 1
    premises: corrigenda.papers.tube_bending.foundation:any_foundation
    printed: G*A_f*(d(psi, x) + d(w, x, 2)) - K*w = -q
  eq18:
    title: Second coupled equation
    where: Section 1
    premises: corrigenda.papers.tube_bending.foundation:any_foundation
    printed: E*I*d(w, x, 3) - E*I_f*(d(psi, x, 2) + d(w, x, 3)) + G*A_f*(psi + d(w, x)) = 0
  eq19:
    title: Governing equation
    where: Section 1
    premises: corrigenda.papers.tube_bending.foundation:any_foundation
    printed: E*I*d(F, x, 4) - K*E*I_f/(G*A_f)*d(F, x, 2) + K*F = q
  eq20:
    title: Rotation from the auxiliary function
    where: Section 1
    premises: corrigenda.papers.tube_bending.foundation:any_foundation
    printed: psi = -d(F, x) - E*(I - I_f)/(G*A_f)*d(F, x, 3)
  eq21:
    title: Deflection from the auxiliary function
    where: Section 1
    premises: corrigenda.papers.tube_bending.foundation:any_foundation
    printed: w = F - E*I_f/(G*A_f)*d(F, x, 2)
  eq22:
    title: General solution without a foundation
    where: Section 1
    symbols: {A_1: 1/m^2, A_2: 1/m, A_3: 1, A_4: m}
    premises: corrigenda.papers.tube_bending.premises:no_foundation
    printed: F(x) = q/(24*E*I)*x^4 + A_1*x^3 + A_2*x^2 + A_3*x + A_4
  discriminant:
    title: Sign of the discriminant, which separates the regimes
    where: Section 1
    premises: corrigenda.papers.tube_bending.foundation:just_stiff
    printed: (K*I_f/(G*A_f))^2 - 4*K/(E*I) > 0
    correction: (K*I_f/(G*A_f*I))^2 - 4*K/(E*I) > 0
    label: Condition before Eq. (23)
    note: Checked on foundations that are just stiff enough for the roots to be real.
  regimes:
    title: Foundation stiffness in each regime
    where: Sections 1 and 2.1
    parts:
      stiff:
        premises: corrigenda.papers.tube_bending.foundation:just_stiff
        printed: K > 4*I*G^2*A_f^2/(E*I_f^2)
      critical:
        premises: corrigenda.papers.tube_bending.foundation:critical
        printed: K = 4*I*G^2*A_f^2/(E*I_f^2)
      soft:
        premises: corrigenda.papers.tube_bending.foundation:just_soft
        printed: K < 4*I*G^2*A_f^2/(E*I_f^2)
    label: Conditions for Eqs (23) to (25)
  eq23:
    title: General solution on a stiff foundation
    where: Section 1
    symbols: {A_1: m, A_2: m, A_3: m, A_4: m}
    premises: corrigenda.papers.tube_bending.foundation:stiff
    printed: >-
      F(x) = A_1*cosh(lambda_1*x) + A_2*sinh(lambda_1*x) + A_3*cosh(lambda_2*x) +
      A_4*sinh(lambda_2*x) + q/K
  eq24:
    title: General solution on the critical foundation
    where: Section 1
    symbols: {A_1: m, A_2: 1, A_3: m, A_4: 1}
    premises: corrigenda.papers.tube_bending.foundation:critical
    printed: F(x) = (A_1 + A_2*x)*cosh(lambda_3*x) + (A_3 + A_4*x)*sinh(lambda_3*x) + q/K
  eq25:
    title: General solution on a soft foundation
    where: Section 1
    symbols: {A_1: m, A_2: m, A_3: m, A_4: m}
    premises: corrigenda.papers.tube_bending.foundation:soft
    printed: >-
      F(x) = exp(m*x)*(A_1*cos(n*x) + A_2*sin(n*x)) + exp(-m*x)*(A_3*cos(n*x) + A_4*sin(n*x)) + q/K
  eq26:
    title: Larger real root
    where: Section 1
    premises: corrigenda.papers.tube_bending.foundation:stiff
    printed: lambda_1 = sqrt(1/2*(K*I_f/(G*A_f) + sqrt((K*I_f/(G*A_f))^2 - 4*K/(E*I))))
  eq27:
    title: Smaller real root
    where: Section 1
    premises: corrigenda.papers.tube_bending.foundation:stiff
    printed: lambda_2 = sqrt(1/2*(K*I_f/(G*A_f) - sqrt((K*I_f/(G*A_f))^2 - 4*K/(E*I))))
  eq28:
    title: Double root
    where: Section 1
    premises: corrigenda.papers.tube_bending.foundation:critical
    printed: lambda_3 = sqrt(K*I_f/(2*G*A_f))
  eq29:
    title: Real part of the complex roots
    where: Section 1
    premises: corrigenda.papers.tube_bending.foundation:soft
    printed: m = sqrt(4*K/(E*I))*cos(1/2*atan(4*G^2*I_f^2/(E*K*I_f^2) - 1))
    correction: m = (K/(E*I))^(1/4)*cos(1/2*atan(sqrt(4*G^2*I*A_f^2/(E*K*I_f^2) - 1)))
  eq30:
    title: Imaginary part of the complex roots
    where: Section 1
    premises: corrigenda.papers.tube_bending.foundation:soft
    printed: n = sqrt(4*K/(E*I))*sin(1/2*atan(4*G^2*I_f^2/(E*K*I_f^2) - 1))
    correction: n = (K/(E*I))^(1/4)*sin(1/2*atan(sqrt(4*G^2*I*A_f^2/(E*K*I_f^2) - 1)))
  eq31:
    title: Warping function
    where: Section 2
    premises: corrigenda.papers.tube_bending.premises:section
    printed: f(y, z) = z*(1 + (3*R_i^2*R_o^2 - (y^2 + z^2)^2)/(3*(R_i^2 + R_o^2)*(y^2 + z^2)))
    note: Compared with the one function (r + a/r + b r³) sin θ that meets (3).
  eq32:
    title: Ends of the cantilever
    where: Section 2.1
    printed: w(0) = psi(0) = M(L) = Q(L) = 0
    unchecked: >-
      Premise: the end conditions, which the solutions that follow are made to meet.
  eq33:
    title: Ends of the simply supported tube
    where: Section 2.2
    printed: w(0) = M(0) = w(L) = M(L) = 0
    unchecked: >-
      Premise: the end conditions, which the solutions that follow are made to meet.
  eq34:
    title: Simply supported tube, auxiliary function
    where: Section 2.2
    premises: corrigenda.papers.tube_bending.premises:simply_supported
    printed: F(x) = q/(24*E*I)*(x^4 - 2*L*x^3 + L^3*x)
  eq35:
    title: Simply supported tube, axial displacement
    where: Section 2.2
    premises: corrigenda.papers.tube_bending.premises:simply_supported
    printed: >-
      u = -q*z/(24*E*I)*(4*x^3 - 6*L*x^2 - 24*E*I_f/(G*A_f)*x + L^3 + 12*E*I_f*L/(G*A_f)) -
      3*q*z/(4*G*A)*(2*x - L)*(1 + (3*R_i^2*R_o^2 - (y^2 + z^2)^2)/(3*(R_i^2 + R_o^2)*(y^2 + z^2)))
  eq36:
    title: Simply supported tube, deflection
    where: Section 2.2
    premises: corrigenda.papers.tube_bending.premises:simply_supported
    printed: w = q*x/(24*E*I)*(x^3 - 2*L*x^2 - 12*E*I_f/(G*A_f)*x + L^3 + 12*E*I_f*L/(G*A_f))
  eq37:
    title: Simply supported tube, rotation
    where: Section 2.2
    premises: corrigenda.papers.tube_bending.premises:simply_supported
    printed: psi = q/(24*E*I)*(-4*x^3 + 6*L*x^2 - L^3 - 12*E*(I - I_f)/(G*A_f)*(2*x - L))
  eq38:
    title: Simply supported tube, normal stress
    where: Section 2.2
    premises: corrigenda.papers.tube_bending.premises:simply_supported
    printed: >-
      sigma_xx = -E*q*(z/(2*E*I)*(x^2 - L*x - 2*E*I_f/(G*A_f)) + 1/(G*A_f)*(1 + (3*R_i^2*R_o^2 -
      (y^2 + z^2)^2)/(3*(R_i^2 + R_o^2)*(y^2 + z^2))))
  eq39:
    title: Simply supported tube, τ_xy
    where: Section 2.2
    premises: corrigenda.papers.tube_bending.premises:simply_supported
    printed: >-
      tau_xy = 3*q*y*z/(2*A)*(2*x - L)*(3*R_i^2*R_o^2 + (y^2 + z^2)^2)/(3*(R_i^2 + R_o^2)*(y^2 +
      z^2))*(d(w, x) + psi)
  eq40:
    title: Simply supported tube, τ_xz
    where: Section 2.2
    premises: corrigenda.papers.tube_bending.premises:simply_supported
    printed: >-
      tau_xz = 3*q*(L - 2*x)/(4*A)*(1 + (3*R_i^2*R_o^2*(y^2 - z^2) - (y^2 + 3*z^2)*(y^2 +
      z^2)^2)/(3*(R_i^2 + R_o^2)*(y^2 + z^2)))
  eq41:
    title: Simply supported tube, τ_xr
    where: Section 2.2
    premises: corrigenda.papers.tube_bending.premises:simply_supported
    printed: >-
      tau_xr = 3*q*z/(4*r*A)*(L - 2*x)*(1 - (R_i^2*R_o^2 + (y^2 + z^2)^2)/((R_i^2 + R_o^2)*(y^2 +
      z^2)))
  eq42:
    title: Cantilever, auxiliary function
    where: Section 2.3
    premises: corrigenda.papers.tube_bending.premises:cantilever
    printed: >-
      F(x) = q/(24*E*I)*(x^4 - 4*L*x^3 + 6*L^2*x^2 + 36*E*(I - I_f)/(G*A)*L*x + 18*E*I_f*L^2/(G*A))
  eq43:
    title: Cantilever, axial displacement
    where: Section 2.3
    premises: corrigenda.papers.tube_bending.premises:cantilever
    printed: >-
      u = -q*z/(6*E*I)*((x^3 - 3*L*x^2 + 3*L^2*x) + 9*E*(I - I_f)/(G*A)*x) +
      q*z/(2*G*A)*(3*R_i^2*R_o^2 - (y^2 + z^2)^2)/((R_i^2 + R_o^2)*(y^2 + z^2))*(L - x)
  eq44:
    title: Cantilever, deflection
    where: Section 2.3
    premises: corrigenda.papers.tube_bending.premises:cantilever
    printed: w = q/(24*E*I)*(x^4 - 4*L*x^3 + 6*L^2*x^2 + 18*E/(G*A)*x*(2*L*I - I_f*x))
  eq45:
    title: Cantilever, rotation
    where: Section 2.3
    premises: corrigenda.papers.tube_bending.premises:cantilever
    printed: psi = -q/(6*E*I)*(x^3 - 3*L*x^2 + 3*L^2*x + 9*E*(I - I_f)/(G*A)*x)
  eq46:
    title: Cantilever, normal stress
    where: Section 2.3
    premises: corrigenda.papers.tube_bending.premises:cantilever
    printed: >-
      sigma_xx = -q*z/(2*I)*(x^2 - 2*L*x + L^2 + 3*E*(I - I_f)/(G*A) - (3*R_i^2*R_o^2 - (y^2 +
      z^2)^2)/(3*(R_i^2 + R_o^2)*(y^2 + z^2))*(L^2 + 3*E*I/(G*A)))
  eq47:
    title: Cantilever, τ_xy
    where: Section 2.3
    premises: corrigenda.papers.tube_bending.premises:cantilever
    printed: >-
      tau_xy = -q*y*z*(L - x)/A*(3*R_i^2*R_o^2 + (y^2 + z^2)^2)/((R_i^2 + R_o^2)*(y^2 + z^2)^2)
  eq48:
    title: Cantilever, τ_xz
    where: Section 2.3
    premises: corrigenda.papers.tube_bending.premises:cantilever
    printed: >-
      tau_xz = 3*q*(L - x)/(2*A)*(1 + 3*R_i^2*R_o^2*(y^2 - z^2)/(3*(R_i^2 + R_o^2)*(y^2 + z^2)^2) -
      (y^2 + 3*z^2)*(y^2 + z^2)^2/(3*(R_i^2 + R_o^2)*(y^2 + z^2)^2))
  eq49:
    title: Cantilever, τ_xr
    where: Section 2.3
    premises: corrigenda.papers.tube_bending.premises:cantilever
    printed: >-
      tau_xr = 3*q*z*(L - x)/(2*A*sqrt(y^2 + z^2))*(1 - (R_i^2*R_o^2 + (y^2 + z^2)^2)/((R_i^2 +
      R_o^2)*(y^2 + z^2)))
  eq50:
    title: Ends of the cantilever with a tip load
    where: Section 2.4
    unchecked: >-
      Premise: the end conditions, which the solutions that follow are made to meet.
    parts:
      ends:
        printed: w(0) = psi(0) = M(L) = 0
      load:
        printed: Q(L) = P
  eq51:
    title: Tip load, auxiliary function
    where: Section 2.4
    premises: corrigenda.papers.tube_bending.premises:tip_load
    printed: >-
      F(x) = -P/(6*E*I)*x^3 + P*L/(2*E*I)*x^2 + 3*P*(I - I_f)/(2*G*A*I)*x + 3*P*L*I_f/(2*G*A*I)
  eq52:
    title: Tip load, axial displacement
    where: Section 2.4
    premises: corrigenda.papers.tube_bending.premises:tip_load
    printed: >-
      u = z*(P/(2*E*I)*x^2 - P*L/(E*I)*x + P*(3*R_i^2*R_o^2 - (y^2 + z^2)^2)/(2*G*A*(R_i^2 +
      R_o^2)*(y^2 + z^2)))
  eq53:
    title: Tip load, deflection
    where: Section 2.4
    premises: corrigenda.papers.tube_bending.premises:tip_load
    printed: w = -P/(6*E*I)*x^3 + P*L/(2*E*I)*x^2 + 3*P/(2*G*A)*x
  eq54:
    title: Tip load, rotation
    where: Section 2.4
    premises: corrigenda.papers.tube_bending.premises:tip_load
    printed: psi = P/(2*E*I)*x^2 + P*L/(E*I)*x
  eq55:
    title: Tip load, normal stress
    where: Section 2.4
    premises: corrigenda.papers.tube_bending.premises:tip_load
    printed: sigma_xx = -P*z*(L - x)/I
  eq56:
    title: Tip load, τ_xy
    where: Section 2.4
    premises: corrigenda.papers.tube_bending.premises:tip_load
    printed: >-
      tau_xy = -3*P*y*z/(2*A)*(6*R_i^2*R_o^2 + 2*(y^2 + z^2)^2)/(3*(R_i^2 + R_o^2)*(y^2 + z^2)^2)
  eq57:
    title: Tip load, τ_xz
    where: Section 2.4
    premises: corrigenda.papers.tube_bending.premises:tip_load
    printed: >-
      tau_xz = 3*P/(2*A)*(1 + 3*R_i^2*R_o^2*(y^2 - z^2)/(3*(R_i^2 + R_o^2)*(y^2 + z^2)^2) - (y^2 +
      3*z^2)*(y^2 + z^2)^2/(3*(R_i^2 + R_o^2)*(y^2 + z^2)^2))
  eq58:
    title: Tip load, τ_xr
    where: Section 2.4
    premises: corrigenda.papers.tube_bending.premises:tip_load
    printed: >-
      tau_xr = 3*P*z/(2*A*r)*(1 - (R_i^2*R_o^2 + (y^2 + z^2)^2)/((R_i^2 + R_o^2)*(y^2 + z^2)))
  eq59:
    title: Normal stress of ref. 22
    where: Section 3.1
    printed: sigma_xx = M*z/I + 4*(1 + nu)*q*z/(9*A)*(1 - 2*z^2/R_o^2)
    note: >-
      Compared with the stress in a solid bar whose sections warp under a parabolic shear stress,
      which has the same form and coefficients, with q and M counted as in (15) and (16).
    premises: corrigenda.papers.tube_bending.premises:parabolic_shear
  eq60:
    title: Shear modulus
    where: Section 3.2
    premises: corrigenda.papers.tube_bending.premises:isotropy
    printed: G = E/(2*(1 + nu))

claims:
  surface-tau-xz:
    title: τ_xz is zero on the inner and outer surfaces
    where: Both abstracts, Section 3.2
    reaches: [abstract]
    python: corrigenda.papers.tube_bending.claims:surface_shear
    holds_if: tau_xz < 1e-12
  surface-tau-xr:
    title: τ_xr is zero on the inner and outer surfaces, whatever Ri/Ro
    where: Section 3.2, Conclusion 2
    reaches: [conclusion]
    python: corrigenda.papers.tube_bending.claims:surface_shear
    holds_if: tau_xr < 1e-12
  neutral-sigma:
    title: σ_xx is zero on the plane z = 0
    where: Section 3.2
    python: corrigenda.papers.tube_bending.claims:neutral_plane
    holds_if: abs(sigma_xx) < 1e-12
  neutral-tau-xz:
    title: τ_xz is zero on the plane z = 0
    where: Section 3.2
    python: corrigenda.papers.tube_bending.claims:neutral_plane
    holds_if: abs(tau_xz) < 1e-12
  shear-falls:
    title: τ_xz falls away from the neutral plane, to zero at the top and bottom
    where: Both abstracts, Section 3.2, Conclusion 4
    reaches: [abstract, conclusion]
    note: Followed around each circle of the section.
    python: corrigenda.papers.tube_bending.claims:shear_distribution
    holds_if: largest_rise < 0 and abs(at_top) < 1e-12
  shear-peak:
    title: τ_xz is largest where the neutral plane meets the bore
    where: Both abstracts, Section 3.2, Conclusion 4
    reaches: [abstract, conclusion]
    python: corrigenda.papers.tube_bending.claims:shear_distribution
    holds_if: at_bore > largest_elsewhere
  softer-deflects-more:
    title: The deflection grows as the foundation softens
    where: Section 3.1
    note: Sampled from K/E = 1 down to the values of Fig. 2, which alone are too soft to show it.
    python: corrigenda.papers.tube_bending.claims:softening
    holds_if: w_softer > w_stiffer
  vanishing-foundation:
    title: As K tends to zero, the deflection tends to that without a foundation
    where: Both abstracts, Section 3.1
    reaches: [abstract]
    note: Our test is that the gap shrinks in proportion to K, within a factor of 2.
    python: corrigenda.papers.tube_bending.claims:vanishing_foundation
    holds_if: gap_after < 2*gap_before*softer/stiffer
  fig2-validates:
    title: The curves of Fig. 2 verify the solution on a foundation
    label: Fig. 2
    where: Both abstracts, Section 3.1
    note: >-
      To verify anything, the foundation must have a visible effect. We ask for 0.1% of the largest
      deflection, about the width of a line.
    python: corrigenda.papers.tube_bending.claims:spread_of_fig2
    holds_if: spread > 0.001
  soft-regime:
    title: The foundations of Fig. 2 lie in the regime of (25)
    where: Section 3.1
    python: corrigenda.papers.tube_bending.claims:regime
    holds_if: K < critical
  foundation-unit:
    title: K is a force per length squared
    where: Section 1
    python: corrigenda.papers.tube_bending.claims:foundation_unit
    holds_if: abs(power + 2) < 1e-9
  rigid-in-shear:
    title: As GA grows without bound, the four cases reduce to Euler-Bernoulli theory
    where: Section 2.4
    note: >-
      Our test is that the relative gap stays below E/G. It holds for the theory; (46) as printed
      keeps a term in L².
    python: corrigenda.papers.tube_bending.claims:rigid_in_shear
    holds_if: gap < 1/G_over_E
  slender-agreement:
    title: From L/Ro = 5 upwards the three theories differ little
    where: Section 3.1
    note: We read little as under 5%, at the point of Table 1. At the bore they differ far more.
    python: corrigenda.papers.tube_bending.claims:slender_spread
    holds_if: spread < 0.05
  stubby-best:
    title: Below L/Ro = 5 Euler-Bernoulli theory overestimates, and the paper's error is least
    where: Section 3.1
    note: >-
      The errors are against 3D elasticity at the point of Table 1, with either sign of the second
      term of (59).
    python: corrigenda.papers.tube_bending.claims:stubby_errors_by_sign
    holds_if: euler > abs(present) and abs(ref22) > abs(present)
  stubby-ranking:
    title: Below L/Ro = 5 the error of ref. 22 is smaller than that of Euler-Bernoulli theory
    where: Section 3.1
    note: The errors are against 3D elasticity at the point of Table 1.
    python: corrigenda.papers.tube_bending.claims:stubby_errors_by_sign
    holds_if: euler > abs(ref22)
  stubby-disagreement:
    title: For a solid bar with L/Ro = 2 the three theories differ widely
    where: Section 3.2
    note: We read widely as over 5%, at the outer fibre.
    python: corrigenda.papers.tube_bending.claims:stubby_spread
    holds_if: spread > 0.05
  accurate-stress:
    title: The theory is accurate enough at any slenderness and wall thickness
    where: Both abstracts, Conclusion 1
    reaches: [abstract, conclusion]
    note: >-
      The paper gives no bound. We ask that the normal stress through the wall of a simply supported
      tube be closer to 3D elasticity than Euler-Bernoulli theory's. Deflections are compared with
      it separately.
    python: corrigenda.papers.tube_bending.claims:accuracy
    holds_if: present < euler
  nonlinear-when-short:
    title: σ_xx is not linear in z, and the less so the shorter the tube
    where: Both abstracts, Section 3.2, Conclusion 3
    reaches: [abstract, conclusion]
    note: >-
      Bow is the largest departure from the chord across the wall at y = 0, over the peak stress.
    python: corrigenda.papers.tube_bending.claims:bow_with_length
    holds_if: bow > bow_if_longer and bow_if_longer > 1e-9
  nonlinear-when-thick:
    title: σ_xx is the less linear in z the thicker the wall
    where: Both abstracts, Section 3.2, Conclusion 3
    reaches: [abstract, conclusion]
    note: >-
      Bow is the largest departure from the chord across the wall at y = 0, over the peak stress.
    python: corrigenda.papers.tube_bending.claims:bow_with_thickness
    holds_if: bow > bow_if_thinner

referees:
  elasticity:
    title: Table 1 against 3D elasticity
    note: >-
      A Fourier series along the tube and polynomials through the wall, with the ends on diaphragms
      and the load spread evenly over the outer surface. The uncertainty is twice the change from
      level 2 to level 3 of the convergence study.
    python: corrigenda.papers.tube_bending.referee:elasticity
  wall-stresses:
    title: Stresses through the wall against 3D elasticity
    note: >-
      The same model of the simply supported tube; σ_xx at mid-span, shear at a quarter of the span.
      Differences are related to the peak of the normal or the shear stress in the section.
    python: corrigenda.papers.tube_bending.referee:wall_stresses
  deflections:
    title: Largest deflection w E/q at L/Ro = 5 against 3D elasticity
    note: >-
      The mean over the section. The 3D cantilever is held at every point of its root, and its
      springs act evenly around the outer surface. The uncertainty is twice the change between our
      two finest models.
    python: corrigenda.papers.tube_bending.referee:deflections
  foundation:
    title: The cantilever on a foundation against a boundary-value solution
    note: >-
      Chebyshev collocation of the coupled equations in w and ψ, which needs no roots and no
      regimes; in units of Ro, E and q. It tests the solution of the paper's equations, not the
      theory. The uncertainty is twice the change from degree 32 to 40, and at least 1e-10 of the
      value.
    python: corrigenda.papers.tube_bending.referee:foundation

studies:
  closest-theory:
    title: Which theory is closest to 3D elasticity, and where
    note: >-
      σ_xx I/qL³ at mid-span. The paper's theory is closest except near z = 0.8 Ro, where all the
      curves cross. In the solid bar ref. 22 as quoted corrects Euler-Bernoulli theory in the wrong
      direction.
    python: corrigenda.papers.tube_bending.studies:closest_theory
  load-application:
    title: How the way of loading changes the 3D stress
    note: >-
      σ_xx I/qL³ at mid-span for L/Ro = 3 and Ri/Ro = 0.5, and in the last column for a thin tube. A
      beam theory knows only the resultant. Loads that keep the section round agree within about 1%
      at the point of Table 1; a pressure on one half flattens the section, and in the thin tube
      reverses the stress on the far side.
    python: corrigenda.papers.tube_bending.studies:load_application
  clamp:
    title: What the clamp holds
    note: >-
      Tip deflection of the cantilever at L/Ro = 5. With ψ(0) = 0 the section still turns on
      average, by (1 − I_f/I) times the shear strain; the two clamps agree near Ri/Ro = 0.36.
    python: corrigenda.papers.tube_bending.studies:clamp
  convergence:
    title: Convergence of the second methods
    note: >-
      At level n the simply supported model has degree 4n + 2 through the wall and 12n terms along
      the tube, the cantilever degrees n + 1 and 4n + 2, and the collocation degree 8n + 8.
    python: corrigenda.papers.tube_bending.studies:convergence

figures:
  fig1:
    title: A tube on a Winkler foundation, and its coordinates
    note: Drawn from the text, with the proportions of Fig. 2.
    role: schematic
    python: corrigenda.papers.tube_bending.schematics:fig1
  fig2:
    title: >-
      Deflection of the cantilever on foundations of different stiffness (L/Ro = 5, Ri/Ro = 0.5)
    note: >-
      ν = 0.3 and the scaling of w are assumed. The stated curves coincide, so we add a panel of
      their differences.
    python: corrigenda.papers.tube_bending.figures:fig2
  fig3:
    title: Normal stress over the depth of a simply supported solid bar (x = L/2, y = 0)
    note: ν = 0.3 is assumed.
    python: corrigenda.papers.tube_bending.figures:fig3
  fig4:
    title: Normal stress on the clamped section of the cantilever (L/Ro = 5, Ri/Ro = 0.5)
    note: From the theory, not from (46) as printed.
    python: corrigenda.papers.tube_bending.figures:fig4
  fig5:
    title: Shear stresses on the clamped section of the cantilever (L/Ro = 5, Ri/Ro = 0.5)
    note: The panels follow the figure's own labels, τ_xr and τ_xz; the text names τ_xz and τ_xy.
    python: corrigenda.papers.tube_bending.figures:fig5
  fig6:
    title: Normal stress of the cantilever for different Ri/Ro (L/Ro = 5, x = y = 0)
    note: >-
      The values of Ri/Ro are assumed. We add the right panel to show what the misprint in (46)
      does.
    python: corrigenda.papers.tube_bending.figures:fig6
  fig7:
    title: Shear stress τ_xr of the cantilever for different Ri/Ro (L/Ro = 5, x = y = 0)
    note: The values of Ri/Ro are assumed.
    python: corrigenda.papers.tube_bending.figures:fig7
  table1-curves:
    title: The printed cells of Table 1 on their curves
    note: The paper's own cell at L/Ro = 8 lies far off its curve.
    role: evidence
    python: corrigenda.papers.tube_bending.evidence:table_curves
  against-elasticity:
    title: The three theories against 3D elasticity
    note: >-
      A simply supported tube loaded over its outer surface; normal stress at mid-span, and shear
      stress on the neutral plane at a quarter of the span.
    role: evidence
    python: corrigenda.papers.tube_bending.evidence:against_elasticity
  clamp-errors:
    title: Error of the cantilever's tip deflection at L/Ro = 5
    note: >-
      The paper's clamp, ψ(0) = 0, against the same theory with the section's mean rotation held.
    role: evidence
    python: corrigenda.papers.tube_bending.evidence:clamp_errors
findings:
  - kind: cell
    item: table1
    reading: misprint
    changes_conclusion: false
    comment: >-
      At L/Ro = 8 the paper's own theory gives 0.0116, not 0.0160. The other 14 cells reproduce.
    mismatches:
      - {row: "8", column: "Present", printed: "0.0160", suggestion: "0.0116"}
  - kind: equation
    item: eq46
    reading: misprint
    changes_conclusion: false
    comment: >-
      The warping term of (46) has the wrong sign and a stray L². For the tube of Fig. 4 it gives a
      root stress 83% too low at the bore and 8% too high outside; the displacement (43), from which
      it follows, is right. If Figs 4 and 6 were drawn from (46), they show about ten times the true
      nonlinearity, though the trend in Conclusion 3 stands.
    mismatches:
      - printed: "sigma_xx = -q*z/(2*I)*(x^2 - 2*L*x + L^2 + 3*E*(I - I_f)/(G*A) - (3*R_i^2*R_o^2 - (y^2 + z^2)^2)/(3*(R_i^2 + R_o^2)*(y^2 + z^2))*(L^2 + 3*E*I/(G*A)))"
        suggestion: "sigma_xx = -q*z/(2*I)*(x^2 - 2*L*x + L^2 + 3*E*(I - I_f)/(G*A) + (3*R_i^2*R_o^2 - (y^2 + z^2)^2)/(3*(R_i^2 + R_o^2)*(y^2 + z^2))*(3*E*I/(G*A)))"
  - kind: equation
    item: eq38
    reading: misprint
    changes_conclusion: false
    comment: >-
      The last term of (38) lacks a factor z, also where Section 3.2 quotes it. Table 1 agrees with
      the formula once z is restored.
    mismatches:
      - printed: "sigma_xx = -E*q*(z/(2*E*I)*(x^2 - L*x - 2*E*I_f/(G*A_f)) + 1/(G*A_f)*(1 + (3*R_i^2*R_o^2 - (y^2 + z^2)^2)/(3*(R_i^2 + R_o^2)*(y^2 + z^2))))"
        suggestion: "sigma_xx = -E*q*(z/(2*E*I)*(x^2 - L*x - 2*E*I_f/(G*A_f)) + z/(G*A_f)*(1 + (3*R_i^2*R_o^2 - (y^2 + z^2)^2)/(3*(R_i^2 + R_o^2)*(y^2 + z^2))))"
  - kind: equation
    item: eq59
    reading: method error
    changes_conclusion: false
    comment: >-
      With q counted as in (15), the second term of (59) has the wrong sign: a parabolic shear
      stress gives the same term with a minus. At the outer fibre of the solid bar of Fig. 3(a),
      (59) lowers the Euler-Bernoulli stress by 29%, where 3D elasticity raises it by 14%. Ref. 22,
      which we have not seen, may count q the other way. Its column in Table 1 follows the printed
      sign; at L/Ro = 3 the other gives 0.0319 for 0.0306. The paper's own theory is unaffected.
    mismatches:
      - printed: "sigma_xx = M*z/I + 4*(1 + nu)*q*z/(9*A)*(1 - 2*z^2/R_o^2)"
        suggestion: "sigma_xx = M*z/I - 4*(1 + nu)*q*z/(9*A)*(1 - 2*z^2/R_o^2)"
  - kind: equation
    item: eq39
    reading: misprint
    changes_conclusion: false
    comment: >-
      (39) keeps a factor (∂w/∂x + ψ) that has already been substituted, and its denominator needs
      (y² + z²)², as in (47). The exponent alone could have been lost in extraction.
    mismatches:
      - printed: "tau_xy = 3*q*y*z/(2*A)*(2*x - L)*(3*R_i^2*R_o^2 + (y^2 + z^2)^2)/(3*(R_i^2 + R_o^2)*(y^2 + z^2))*(d(w, x) + psi)"
        suggestion: "tau_xy = 3*q*y*z/(2*A)*(2*x - L)*(3*R_i^2*R_o^2 + (y^2 + z^2)^2)/(3*(R_i^2 + R_o^2)*(y^2 + z^2)^2)"
  - kind: equation
    item: eq26
    reading: misprint
    changes_conclusion: false
    comment: >-
      K I_f/(G A_f) should be K I_f/(G A_f I) in both places, as (19) requires. The same I is
      missing from (27) and (28).
    mismatches:
      - printed: "lambda_1 = sqrt(1/2*(K*I_f/(G*A_f) + sqrt((K*I_f/(G*A_f))^2 - 4*K/(E*I))))"
        suggestion: "lambda_1 = sqrt(1/2*(K*I_f/(G*A_f*I) + sqrt((K*I_f/(G*A_f*I))^2 - 4*K/(E*I))))"
  - kind: equation
    item: eq27
    reading: misprint
    changes_conclusion: false
    comment: >-
      K I_f/(G A_f) should be K I_f/(G A_f I) in both places, as (19) requires.
    mismatches:
      - printed: "lambda_2 = sqrt(1/2*(K*I_f/(G*A_f) - sqrt((K*I_f/(G*A_f))^2 - 4*K/(E*I))))"
        suggestion: "lambda_2 = sqrt(1/2*(K*I_f/(G*A_f*I) - sqrt((K*I_f/(G*A_f*I))^2 - 4*K/(E*I))))"
  - kind: equation
    item: eq28
    reading: misprint
    changes_conclusion: false
    comment: >-
      The denominator of (28) lacks the factor I that (19) requires.
    mismatches:
      - printed: "lambda_3 = sqrt(K*I_f/(2*G*A_f))"
        suggestion: "lambda_3 = sqrt(K*I_f/(2*G*A_f*I))"
  - kind: equation
    item: discriminant
    reading: misprint
    changes_conclusion: false
    comment: >-
      The first form of the condition before (23) lacks the same I as (26): its squared term should
      be K I_f/(G A_f I). As printed, its sign depends on the unit of length. The second form, the
      bound on K, is right.
    mismatches:
      - printed: "(K*I_f/(G*A_f))^2 - 4*K/(E*I) > 0"
        suggestion: "(K*I_f/(G*A_f*I))^2 - 4*K/(E*I) > 0"
  - kind: referee
    item: deflections
    reading: limitation
    changes_conclusion: false
    comment: >-
      The clamp ψ(0) = 0, usual in such theories, lets the root section turn. At L/Ro = 5 the tip
      deflection is within 2% of 3D elasticity for the paper's Ri/Ro = 0.5, but 9% high for a solid
      bar and 13% low for Ri/Ro = 0.9. Holding the section's mean rotation keeps it within about 3%.
    mismatches:
      - {row: "Cantilever, Ri/Ro = 0", printed: "118.4378", suggestion: "108.4"}
      - {row: "Cantilever, Ri/Ro = 0.25", printed: "118.0559", suggestion: "111.3"}
      - {row: "Cantilever, Ri/Ro = 0.7", printed: "153.1661", suggestion: "165.6"}
      - {row: "Cantilever, Ri/Ro = 0.9", printed: "344.1941", suggestion: "396.2"}
  - kind: referee
    item: wall-stresses
    reading: limitation
    changes_conclusion: false
    comment: >-
      The theory's shear stress is exact only for ν = 0. At ν = 0.3 it is 5% above 3D elasticity at
      the bore, where it peaks, and 9% below at the outer surface. The normal stresses agree within
      2% of their peak.
    mismatches:
      - {row: "τ_xz A/qL, L/Ro = 5, y/Ro = 0.5", printed: "0.65", suggestion: "0.6176"}
      - {row: "τ_xz A/qL, L/Ro = 5, y/Ro = 1", printed: "0.35", suggestion: "0.3832"}
  - kind: claim
    item: fig2-validates
    reading: limitation
    changes_conclusion: false
    comment: >-
      At the stated K/E of 10⁻⁷ and less, the curves of Fig. 2 coincide to 1 part in 100,000, so
      they do not test the foundation's terms. K/E = 0.01 would nearly halve the deflection. A
      second method confirms the solution of (17) and (18) in all three regimes.
    mismatches:
      - {printed: "spread > 0.001"}
  - kind: claim
    item: stubby-ranking
    reading: limitation
    changes_conclusion: false
    comment: >-
      Ref. 22 ranks ahead of Euler-Bernoulli theory at the point of Table 1 only with the printed
      sign of (59). At L/Ro = 3 it is then 5.2% above 3D elasticity, against 7.3%; with the sign
      reversed it is 9.5% above. The paper's theory, 1.1% below, is the closest either way.
    mismatches:
      - {printed: "euler > abs(ref22)"}
  - kind: equation
    item: eq29
    reading: possibly extraction
    changes_conclusion: false
    comment: >-
      (29) needs the fourth root of K/EI, a square root under the arctangent, and I A_f² for I_f² in
      that numerator. A root's index read as a factor 4 is typical of text extraction, so the other
      two may be damage too; the journal's page would settle it.
    mismatches:
      - printed: "m = sqrt(4*K/(E*I))*cos(1/2*atan(4*G^2*I_f^2/(E*K*I_f^2) - 1))"
        suggestion: "m = (K/(E*I))^(1/4)*cos(1/2*atan(sqrt(4*G^2*I*A_f^2/(E*K*I_f^2) - 1)))"
  - kind: equation
    item: eq30
    reading: possibly extraction
    changes_conclusion: false
    comment: >-
      (30) needs the same three changes as (29), and may likewise be right in the journal.
    mismatches:
      - printed: "n = sqrt(4*K/(E*I))*sin(1/2*atan(4*G^2*I_f^2/(E*K*I_f^2) - 1))"
        suggestion: "n = (K/(E*I))^(1/4)*sin(1/2*atan(sqrt(4*G^2*I*A_f^2/(E*K*I_f^2) - 1)))"
  - kind: equation
    item: eq54
    reading: possibly extraction
    changes_conclusion: false
    comment: >-
      The second term of (54) needs a minus sign, as it has in (52). Eqs (53) and (55) are right,
      and the sign may have been misread in extraction.
    mismatches:
      - printed: "psi = P/(2*E*I)*x^2 + P*L/(E*I)*x"
        suggestion: "psi = P/(2*E*I)*x^2 - P*L/(E*I)*x"
  - kind: equation
    item: eq40
    reading: possibly extraction
    changes_conclusion: false
    comment: >-
      The denominator of (40) needs (y² + z²)², as in (48). The exponent may have been lost in
      extraction.
    mismatches:
      - printed: "tau_xz = 3*q*(L - 2*x)/(4*A)*(1 + (3*R_i^2*R_o^2*(y^2 - z^2) - (y^2 + 3*z^2)*(y^2 + z^2)^2)/(3*(R_i^2 + R_o^2)*(y^2 + z^2)))"
        suggestion: "tau_xz = 3*q*(L - 2*x)/(4*A)*(1 + (3*R_i^2*R_o^2*(y^2 - z^2) - (y^2 + 3*z^2)*(y^2 + z^2)^2)/(3*(R_i^2 + R_o^2)*(y^2 + z^2)^2))"
  - kind: claim
    item: surface-tau-xz
    reading: possibly extraction
    changes_conclusion: false
    comment: >-
      It is τ_xr that vanishes on both surfaces, as Conclusion 2 says; τ_xz is largest at the bore.
      Both abstracts and Section 3.2 read τ_xz in our text, where a subscript r may have been
      misread.
    mismatches:
      - {printed: "tau_xz < 1e-12"}
  - kind: claim
    item: neutral-tau-xz
    reading: possibly extraction
    changes_conclusion: false
    comment: >-
      On z = 0 it is τ_xr that vanishes; τ_xz peaks there, as the same paragraph goes on to say. The
      subscript may have been misread in extraction.
    mismatches:
      - {printed: "abs(tau_xz) < 1e-12"}
  - kind: equation
    item: eq8
    reading: possibly extraction
    changes_conclusion: false
    comment: >-
      The right side of (8) is γ_xr, as the sentence before it implies, not γ_xz. The subscript may
      have been misread in extraction.
    mismatches:
      - printed: "gamma_xz = (d(f, y)*cos(theta) + d(f, z)*sin(theta))*(psi + d(w, x))"
        suggestion: "gamma_xr = (d(f, y)*cos(theta) + d(f, z)*sin(theta))*(psi + d(w, x))"
