format: 1
id: open_torsion
title: Restrained torsion theory of open thin-walled beams and its application
original_title: 开口薄壁梁的扭转理论与应用
authors: [Wang Zhaoqiang (王兆强), Zhao Jincheng (赵金城)]
citation: Article number 0459-1879(2011)05-0963-05; received 28 March 2011, revised 14 May 2011.
transcription: Model-transcribed from extracted text without images.
caveats:
  - >-
    The channel's dimensions stood in Fig. 3, which our text lacks. We inferred them from fω and θω
    at the free end, so only the θs cells and the mid-span cells are real checks.
  - >-
    Eqs (21)-(25) hold only without a distributed torque. The paper's example has one, and needs a
    particular solution that is not printed.
  - >-
    With both ends held, (26) and (27) can all be met only if the bimoment is the same at both;
    otherwise hold the total twist θ alone.

inputs:
  beam:
    value: {length: 1.2, E: 206.0e+9, nu: 0.3, torque: 1000.0}
    status: stated
    note: Section 6, in m, Pa and N·m/m. A cantilever under uniform torque; G = E / 2(1 + ν).
  channel:
    value: {depth: 0.4, width: 0.2, web: 0.003, flange: 0.003}
    status: inferred
    note: >-
      The channel is taken as 0.4 m deep and 0.2 m wide on the centre line, with walls of 0.003 m.
      No other of round size gives the printed fω and both values of θω at the free end.

tables:
  table1:
    title: Rotations of the cross-section, in 10⁻³ rad
    where: Section 6
    note: >-
      The channel was inferred from fω and from θω at the free end of the last two rows; Vlasov's θ
      at the free end is the same number as the first of these. The four θs cells are real checks,
      and so is the shape of the twist, which the mid-span cells give. The other two θ cells at the
      free end add a checked θs to a fitted θω.
    printed: table1.csv
    keys: [theory]
    python: corrigenda.papers.open_torsion.tables:table1
    fitted:
      - [Vlasov theory, θ free end]
      - [first-order theory, θω free end]
      - [simplified theory, θω free end]

values:
  f_omega:
    label: fω
    title: Torsion shear coefficient of the channel
    where: Section 6
    note: >-
      Used to infer width/depth, so its match is no independent check. It does show that a round
      ratio, 1/2, gives all five digits.
    printed: {f_omega: 1.4526}
    fitted: [f_omega]
    python: corrigenda.papers.open_torsion.tables:shear_coefficient
  shear-effect:
    title: Excess of the first-order twist over Vlasov's
    where: Section 6
    printed: {free end: 5.4%, mid-span: 11.4%}
    python: corrigenda.papers.open_torsion.tables:shear_effect

symbols: {
  x: m, y: m, z: m, s: m, s_end: m, l: m, t: m, eta: m, rho_s: m, u: m, v: m, w: m, v_s: m,
  w_0: m, du: m, dv: m, dw: m, dz: m,
  omega: m^2, mu: m^2,
  I_k: m^4, I_rho_s: m^4, S_omega: m^4,
  I_omega: m^6,
  kappa: 1/m, thetaprime_omega0: 1/m,
  theta: rad, theta_s: rad, theta_omega: rad, theta_0: rad, theta_omega0: rad,
  gamma_zs: 1, f_omega: 1, mu_1: 1,
  E: Pa, G: Pa, sigma_omega: Pa, tau_omega: Pa, tau_zs: Pa,
  m: N m/m,
  M_z: N m, M_z0: N m, Mbar_z: N m, M_k: N m, M_omega: N m,
  B: N m^2, B_0: N m^2, B_omega: N m^2,
}

equations:
  eq1:
    title: Displacement along the wall
    premises: corrigenda.papers.open_torsion.premises:kinematics
    printed: v_s(s, z) = u(z)*d(x, s) + v(z)*d(y, s) + theta(z)*rho_s
  eq2:
    title: Shear strain of the middle surface in pure torsion
    note: The paper's superscript R on γ is left out.
    printed: gamma_zs = d(theta_s, z)*rho_s
    unchecked: >-
      Premise: assumption (3), that θs alone shears the wall. Eq. (3) is checked with it.
  eq3:
    title: Axial displacement in pure torsion
    premises: corrigenda.papers.open_torsion.premises:kinematics
    printed: w(s, z) = w_0(z) - d(theta_omega, z)*omega(s)
  eq4:
    title: Normal stress of warping
    premises: corrigenda.papers.open_torsion.premises:stresses
    printed: sigma_omega = -E*omega*d(theta_omega, z, 2)
  eq5:
    title: Shear flow of warping
    premises: corrigenda.papers.open_torsion.premises:stresses
    printed: tau_omega*t = E*d(theta_omega, z, 3)*S_omega
  eq6:
    title: Bimoment and warping torque
    note: The paper writes both B and Bω for the bimoment.
    premises: corrigenda.papers.open_torsion.premises:stresses
    parts:
      bimoment:
        printed: B = -E*I_omega*d(theta_omega, z, 2)
      warping torque:
        printed: M_omega = d(B_omega, z) = -E*I_omega*d(theta_omega, z, 3)
  eq7:
    title: Stresses from their resultants
    premises: corrigenda.papers.open_torsion.premises:stresses
    parts:
      normal stress:
        printed: sigma_omega = B/I_omega*omega
      shear flow:
        printed: tau_omega*t = -M_omega*S_omega/I_omega
  eq8:
    title: The two parts of the twist
    printed: theta(z) = theta_omega(z) + theta_s(z)
    unchecked: "Premise: assumption (3), that the twist is a warping part plus a shear part."
  eq9:
    title: Displacements of the far face of a slice
    note: >-
      Here x and y are read as measured from the shear centre, about which the section turns;
      Section 1.1 measures them from the centroid. dw is read as the warping of that face.
    premises: corrigenda.papers.open_torsion.premises:twisted_slice
    parts:
      du:
        printed: du = d(theta_omega, z)*(-y*dz) + d(theta_s, z)*(-y*dz)
      dv:
        printed: dv = d(theta_omega, z)*(x*dz) + d(theta_s, z)*(x*dz)
      dw:
        printed: dw = d(theta_omega, z)*omega(s) + d(theta_s, z)*0
  eq10:
    title: The share of those displacements that goes with St Venant's torque
    note: The symbols are read as in Eq. (9).
    premises: corrigenda.papers.open_torsion.premises:warped_slice
    parts:
      du:
        printed: du = d(theta_omega, z)*(-y*dz)
      dv:
        printed: dv = d(theta_omega, z)*(x*dz)
      dw:
        printed: dw = d(theta_omega, z)*omega(s)
  eq11:
    title: St Venant's torque
    premises: corrigenda.papers.open_torsion.premises:st_venant
    printed: M_k = G*I_k*d(theta_omega, z)
  eq12:
    title: St Venant's shear stress
    premises: corrigenda.papers.open_torsion.premises:st_venant
    printed: tau_zs = 2*M_k/I_k*eta
  eq13:
    title: Work of the warping torque, and the energy of its shear stress
    note: Integrals over the centre line run from one free edge, s = 0, to the other, s_end.
    printed: M_omega*d(theta_s, z) = 1/G*integral(tau_omega^2*t, s, 0, s_end)
    unchecked: >-
      Premise: the balance of energy that defines θs. Eq. (14) is checked with it.
  eq14:
    title: Rate of the shear twist
    premises: corrigenda.papers.open_torsion.premises:stresses
    printed: >-
      d(theta_s, z) = M_omega/(I_omega^2*G)*integral(S_omega^2/t, s, 0, s_end)
      = f_omega*M_omega/(I_rho_s*G)
  eq15:
    title: Torsion shear coefficient and tangential polar moment
    note: fω is checked as the energy of the true shear flow over that of a shear strain θs′ρs.
    parts:
      coefficient:
        premises: corrigenda.papers.open_torsion.premises:stresses
        printed: f_omega = I_rho_s/I_omega^2*integral(S_omega^2/t, s, 0, s_end)
      polar moment:
        printed: I_rho_s = integral(rho_s^2*t, s, 0, s_end)
        unchecked: Definition of the tangential polar moment.
  eq16:
    title: Total torque
    premises: corrigenda.papers.open_torsion.premises:under_uniform_torque
    printed: G*I_k*d(theta_omega, z) - E*I_omega*d(theta_omega, z, 2) = M_z
  eq17:
    title: Governing equation under uniform torque
    premises: corrigenda.papers.open_torsion.premises:under_uniform_torque
    printed: G*I_k*d(theta_omega, z, 2) - E*I_omega*d(theta_omega, z, 2) = -m
  eq18:
    title: Governing equation of the shear twist
    printed: d(theta_s, z) = f_omega*M_omega/(G*I_rho_s)
    unchecked: >-
      Definition: Eq. (14) again, which is checked.
  eq19:
    title: Total twist from the warping twist
    premises: corrigenda.papers.open_torsion.premises:under_uniform_torque
    parts:
      twist:
        printed: d(theta, z) = d(theta_omega, z) - mu*d(theta_omega, z, 2)
      mu:
        printed: mu = f_omega*E*I_omega/(G*I_rho_s)
        unchecked: Definition of μ.
  parameters:
    label: κ and μ₁
    title: Abbreviations of the initial-parameter method
    where: Section 4.2
    unchecked: Definition; Eqs (21)-(24) are checked with it.
    parts:
      kappa:
        printed: kappa^2 = G*I_k/(E*I_omega)
      mu_1:
        printed: mu_1 = 1 - mu*kappa^2
  eq20:
    title: Initial parameters
    unchecked: Definition of an initial parameter.
    parts:
      twist:
        printed: theta(0) = theta_0
      warping twist:
        printed: theta_omega(0) = theta_omega0
      rate:
        printed: at(d(theta_omega, z), z, 0) = thetaprime_omega0
      bimoment:
        printed: B(0) = B_0
      torque:
        printed: M_z(0) = M_z0
  eq21:
    title: Twist by initial parameters
    note: Eqs (21)-(25) have no term for a distributed torque, and are checked without one.
    premises: corrigenda.papers.open_torsion.premises:initial_parameters
    printed: >-
      theta = theta_0 + mu_1/kappa*thetaprime_omega0*sinh(kappa*z)
      + mu_1*(1 - cosh(kappa*z))*B_0/(G*I_k) + (z - mu_1/kappa*sinh(kappa*z))*M_z0/(G*I_k)
  eq22:
    title: Warping twist by initial parameters
    premises: corrigenda.papers.open_torsion.premises:initial_parameters
    printed: >-
      theta_omega = theta_omega0 + 1/kappa*thetaprime_omega0*sinh(kappa*z)
      + (1 - cosh(kappa*z))*B_0/(G*I_k) + (z - 1/kappa*sinh(kappa*z))*M_z0/(G*I_k)
  eq23:
    title: Rate of the warping twist by initial parameters
    premises: corrigenda.papers.open_torsion.premises:initial_parameters
    printed: >-
      d(theta_omega, z) = thetaprime_omega0*cosh(kappa*z) - kappa*B_0/(G*I_k)*sinh(kappa*z)
      + (1 - cosh(kappa*z))*M_z0/(G*I_k)
  eq24:
    title: Bimoment by initial parameters
    premises: corrigenda.papers.open_torsion.premises:initial_parameters
    printed: >-
      B/(G*I_k) = -1/kappa*thetaprime_omega0*sinh(kappa*z) + B_0/(G*I_k)*cosh(kappa*z)
      + 1/kappa*M_z0/(G*I_k)*sinh(kappa*z)
  eq25:
    title: Torque by initial parameters
    printed: M_z = M_z0
    unchecked: >-
      Premise: no torque is applied along the beam.
  eq26:
    title: Pinned end
    note: At a second held end, θω and θs need not vanish separately; a study shows this.
    unchecked: >-
      Premise: the conditions that define this support.
    parts:
      twist:
        printed: theta(0) = theta_omega(0) = theta_s(0) = 0
      bimoment:
        printed: B_omega(0) = 0
  eq27:
    title: Clamped end
    note: With the same limit as (26) at a second held end.
    unchecked: >-
      Premise: the conditions that define this support.
    parts:
      twist:
        printed: theta(0) = theta_omega(0) = theta_s(0) = 0
      warping:
        printed: at(d(theta_omega, z), z, 0) = 0
  eq28:
    title: Free end
    unchecked: >-
      Premise: the conditions that define a free end, here at z = l.
    parts:
      bimoment:
        printed: at(d(theta_omega, z, 2), z, l) = 0
      torque:
        printed: M_z(l) = Mbar_z
  eq29:
    title: The simplified theory, without St Venant's torque
    premises: corrigenda.papers.open_torsion.premises:simplified
    note: >-
      The first part is compared with the torque that the warping shear flow of any θω balances.
    parts:
      warping twist:
        printed: E*I_omega*d(theta_omega, z, 4) = m
      shear twist:
        printed: d(theta_s, z) = f_omega*M_omega/(G*I_rho_s)
        unchecked: >-
          Definition: Eq. (14) again, which is checked.
      twist:
        printed: theta = theta_omega + theta_s
        unchecked: "Premise: Eq. (8) again."

claims:
  vlasov-underestimates:
    title: Vlasov's theory underestimates the twist
    where: Sections 6 and 7
    reaches: [conclusion]
    note: Along the example's cantilever, for lengths from 0.15 to 38.4 m.
    python: corrigenda.papers.open_torsion.claims:vlasov_against_first_order
    holds_if: vlasov_over_first_order < 1
  shorter-beams:
    title: Shear matters more as the beam gets shorter
    where: Sections 6 and 7
    reaches: [conclusion]
    note: The share θs/θ at the free end of the example, for lengths from 0.15 to 38.4 m.
    python: corrigenda.papers.open_torsion.claims:shear_share_by_length
    holds_if: share_if_shorter > share_if_longer
  near-the-clamp:
    title: The shear twist is a larger share of the twist nearer the clamp
    where: Section 6
    python: corrigenda.papers.open_torsion.claims:shear_share_along_beam
    holds_if: share_nearer > share_farther
  simplified-is-close:
    title: In the example, the simplified theory agrees closely with the first-order one
    where: Sections 6 and 7
    reaches: [conclusion]
    note: >-
      The paper names no bound; 1% is ours. It holds because κl is only 0.12. The study of the three
      theories shows how the agreement is lost in longer beams.
    python: corrigenda.papers.open_torsion.claims:simplified_against_first_order
    holds_if: abs(difference) < 0.01
  simplified-is-the-limit:
    title: The first-order theory becomes the simplified one as St Venant's torque vanishes
    where: Section 5
    reaches: [abstract, conclusion]
    note: Our test is that the relative difference in the twist at the free end stays below (κl)².
    python: corrigenda.papers.open_torsion.claims:without_st_venant
    holds_if: abs(difference) < kappa_l^2
  timoshenko-analogy:
    title: The simplified theory has the form of Timoshenko's beam theory
    where: Section 5
    reaches: [abstract, conclusion]
    note: Against Timoshenko's cantilever, with EIω for EI and GIρs/fω for the shear stiffness.
    python: corrigenda.papers.open_torsion.claims:timoshenko_analogy
    holds_if: abs(twist/timoshenko - 1) < 1e-9
  coefficient-is-dimensionless:
    title: fω is a pure number that depends only on the section
    where: Section 3
    note: The channel in kilometres, feet, inches and millimetres.
    python: corrigenda.papers.open_torsion.claims:coefficient_by_unit
    holds_if: abs(f_scaled/f_omega - 1) < 1e-9

referees:
  boundary-value:
    title: Section constants and Table 1 from a boundary-value solution
    note: >-
      Central differences on 128 and 256 cells, extrapolated, with the channel's constants from
      closed forms. The uncertainty is the change from the extrapolation on 64 and 128 cells, plus
      10⁻⁹ of the value. Twists in 10⁻³ rad, constants in powers of m.
    python: corrigenda.papers.open_torsion.referee:boundary_value
  elastic-walls:
    title: The twist of the channel as three elastic walls
    note: >-
      Ritz's method with the warping left free, so with no sectorial coordinate and no shear
      coefficient. It keeps the rigid outline and the thin walls, and tests the rest of the theory,
      which it need not match to the last digit. The uncertainty is the change from degree 4 to 8.
      Twists in 10⁻³ rad.
    python: corrigenda.papers.open_torsion.referee:elastic_walls

studies:
  inference:
    title: The channel's dimensions, as far as the printed digits fix them
    note: >-
      For walls of one thickness, fω fixes width/depth, the simplified θω at the free end fixes Iω,
      and the first-order θω there fixes Ik. fω has a minimum near these proportions, so two
      channels fit. Only walls thinner than a tenth of their width count.
    python: corrigenda.papers.open_torsion.inference:ranges
  predictions:
    title: Table 1 as each fit predicts it
    note: In 10⁻³ rad. The θs cells took no part in the fit; they agree with fit 1 and rule out fit 2.
    python: corrigenda.papers.open_torsion.inference:predictions
  round-numbers:
    title: Channels of round size that give the three fitted numbers
    note: >-
      Depths of 100 to 1000 mm and widths of 50 to 500 mm in steps of 10 mm; web and flange
      thicknesses, each on its own, of 0.5 to 7 mm in steps of 0.5 mm. A thicker wall would make Ik
      too large.
    python: corrigenda.papers.open_torsion.inference:round_numbers
  grid-convergence:
    title: Convergence of the boundary-value solution
    note: First-order theory, in 10⁻³ rad.
    python: corrigenda.papers.open_torsion.referee:grid_convergence
  wall-convergence:
    title: Convergence of the elastic walls
    note: In 10⁻³ rad. The degree is that across each wall; along the beam it is three times as high.
    python: corrigenda.papers.open_torsion.referee:wall_convergence
  theories:
    title: Error of the three theories against the elastic walls
    note: The twist at the free end of the example, in 10⁻³ rad, at other lengths.
    python: corrigenda.papers.open_torsion.referee:theories_against_walls
  both-ends-held:
    title: Conditions (26) and (27) at a second support
    note: >-
      The example's channel and torque between two supports, with θ = 0 at both, in 10⁻³ rad. By (6)
      and (18), θs changes between them by fω/(GIρs) times the change of the bimoment. With a clamp
      and a pin, θω and θs therefore cancel at the second support, and cannot both vanish.
    python: corrigenda.papers.open_torsion.referee:both_ends_held

figures:
  fig1:
    title: Coordinate systems of a thin-walled section
    note: The section's shape is our choice; its centroid and shear centre are computed.
    role: schematic
    python: corrigenda.papers.open_torsion.schematics:coordinates
  fig2:
    title: Rotation of the middle surface, (a) free warping and (b) restrained shear
    note: Drawn from the text, for a slice of the example's channel, with the twist exaggerated.
    role: schematic
    python: corrigenda.papers.open_torsion.schematics:rotations
  fig3:
    title: The channel cantilever, with sizes in m
    note: The section's dimensions are inferred; the length and the load are stated.
    role: schematic
    python: corrigenda.papers.open_torsion.schematics:cantilever
  twist:
    title: Twist along the cantilever, with the printed cells of Table 1
    note: For the inferred channel. Filled marks were fitted; open ones were not.
    role: evidence
    python: corrigenda.papers.open_torsion.figures:twist
  inferred-channel:
    title: How the channel's dimensions follow from the printed numbers
    note: >-
      Two ratios give the printed fω. Each gives a narrow range of channels, and only the first
      holds a round size and predicts the printed θs.
    role: evidence
    python: corrigenda.papers.open_torsion.figures:inferred_channel
findings:
  - kind: equation
    item: eq16
    reading: possibly extraction
    changes_conclusion: false
    comment: >-
      The warping torque needs the third derivative of θω, as (6) has it; our text shows two primes.
      The solution (21)-(25) follows the correct equation, and the prime may have been lost in
      extraction.
    mismatches:
      - printed: "G*I_k*d(theta_omega, z) - E*I_omega*d(theta_omega, z, 2) = M_z"
        suggestion: "G*I_k*d(theta_omega, z) - E*I_omega*d(theta_omega, z, 3) = M_z"
  - kind: equation
    item: eq17
    reading: possibly extraction
    changes_conclusion: false
    comment: >-
      The warping term needs the fourth derivative of θω, as (29) has it; our text shows two primes.
      Table 1 follows the correct equation, and the primes may have been lost in extraction.
    mismatches:
      - printed: "G*I_k*d(theta_omega, z, 2) - E*I_omega*d(theta_omega, z, 2) = -m"
        suggestion: "G*I_k*d(theta_omega, z, 2) - E*I_omega*d(theta_omega, z, 4) = -m"
  - kind: equation
    item: eq19
    reading: possibly extraction
    changes_conclusion: false
    comment: >-
      By (6) and (18), μ multiplies the third derivative of θω; our text shows two primes. (21)
      follows the correct relation, and the prime may have been lost in extraction.
    mismatches:
      - row: "twist"
        printed: "d(theta, z) = d(theta_omega, z) - mu*d(theta_omega, z, 2)"
        suggestion: "d(theta, z) = d(theta_omega, z) - mu*d(theta_omega, z, 3)"
  - kind: equation
    item: eq9
    reading: possibly extraction
    changes_conclusion: false
    comment: >-
      The warping displacement has the opposite sign to that in (3). Either ω changes its meaning
      here, or our text has lost a minus. No later result depends on it.
    convention: >-
      ω here is St Venant's warping function, the negative of the sectorial coordinate in (3)
    mismatches:
      - row: "dw"
        printed: "dw = d(theta_omega, z)*omega(s) + d(theta_s, z)*0"
        suggestion: "dw = -d(theta_omega, z)*omega(s) + d(theta_s, z)*0"
  - kind: equation
    item: eq10
    reading: possibly extraction
    changes_conclusion: false
    comment: >-
      As in (9), the warping displacement has the opposite sign to that in (3). St Venant's torque
      (11) is not affected.
    convention: >-
      ω here is St Venant's warping function, the negative of the sectorial coordinate in (3)
    mismatches:
      - row: "dw"
        printed: "dw = d(theta_omega, z)*omega(s)"
        suggestion: "dw = -d(theta_omega, z)*omega(s)"
