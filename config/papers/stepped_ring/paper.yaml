format: 1
id: stepped_ring
title: Bending of Non-homogeneous Variable Thickness Elastic Circular Ring under Arbitrarily Distributed Loads
original_title: 非均匀变截面弹性圆环在任意载荷下的弯曲问题
authors: [Yeh Kai-yuan, Tang Ren-ji, Zhen Ji-qing]
citation: Lanzhou University; received 6 May 1980.
transcription: Model-transcribed from extracted text without images.
caveats:
  - >-
    For a distributed load on a ring that is not uniform, use Eqs. (2.9), (2.10) and (2.14), with
    φ_i in place of φ in the integrals of (2.14). The load integrals in Eqs. (2.17.1) to (2.19.1)
    hold only for a uniform ring.

inputs:
  stiffness_ratio:
    value: 2
    status: stated
    note: The example's lower half has the bending stiffness 2 D0, and its upper half D0.
  signs:
    value: φ from the crown; q_H inward; q_K towards growing φ; N positive in compression
    status: inferred
    note: >-
      The signs stood in Figs 1 and 3, which our text lacks. We take φ from the crown, q_H inward,
      q_K towards growing φ and N positive in compression. These make Eq. (1.1) the equilibrium of
      an element, so the signs of its load terms are not an independent check.

tables:
  table1:
    title: Internal forces at five points of the half ring, in units of RP and P
    label: Table
    where: Example
    note: The paper's only table has no number. It prints the units in the first column alone.
    printed: table1.csv
    keys: [force]
    units: [RP, P]
    python: corrigenda.papers.stepped_ring.tables:table1

symbols: {
  R: m, W: m, W_0: m, W_1: m, W_2: m, W_3: m, W_star: m, W_left: m, W_right: m, W_q: m, u: m,
  u_0: m, u_star: m, u_q: m, theta_q: m,
  chi: 1/m,
  phi: rad, varphi: rad, xi: rad, theta: rad, theta_0: rad, theta_star: rad,
  delta: 1,
  P: N, Q: N, Q_0: N, Q_star: N, Q_q: N, N: N, N_0: N, N_star: N, N_q: N, V: N, S: N,
  q_H: N/m, q_K: N/m, qbar_H: N/m, qbar_K: N/m,
  M: N m, M_0: N m, M_star: N m, M_q: N m, G: N m,
  D: N m^2, D_0: N m^2,
  eta_WM: 1/N, eta_uM: 1/N, eta_thetaM: 1/N,
  eta_WQ: m/N, eta_WN: m/N, eta_uQ: m/N, eta_uN: m/N, eta_thetaQ: m/N, eta_thetaN: m/N,
}

equations:
  eq1.1:
    title: Equilibrium of an element
    premises: corrigenda.papers.stepped_ring.premises:smooth
    parts:
      M:
        printed: d(M, phi) = R*Q
      Q:
        printed: d(Q, phi) = -N + R*q_H
      N:
        printed: d(N, phi) = Q + R*q_K
  eq1.2:
    title: Displacements of an inextensible axis
    premises: corrigenda.papers.stepped_ring.premises:smooth
    parts:
      u:
        printed: d(u, phi) = -W
      theta:
        printed: theta = 1/R*(d(W, phi) - u) = -1/R*(d(u, phi, 2) + u)
  eq1.3:
    title: Moment and change of curvature
    printed: M = D*chi
    unchecked: >-
      Premise: the bending law of a straight beam is assumed for the ring.
  eq1.4:
    title: Change of curvature
    premises: corrigenda.papers.stepped_ring.premises:smooth
    printed: chi = 1/R^2*(d(W, phi, 2) + W)
  eq1.5:
    title: Deflection equation for a varying stiffness
    note: The printed product of operators is written out.
    premises: corrigenda.papers.stepped_ring.premises:smooth
    printed: >-
      d(D/R^4*(d(W, phi, 2) + W), phi, 3) + d(D/R^4*(d(W, phi, 2) + W), phi) = d(q_H, phi) - q_K
  eq1.6:
    title: Deflection equation for a constant stiffness
    premises: corrigenda.papers.stepped_ring.premises:uniform_loaded
    printed: d(W, phi, 5) + 2*d(W, phi, 3) + W = R^4/D_0*(d(q_H, phi) - q_K)
  eq1.7:
    title: Deflection of a uniform ring from its initial parameters
    premises: corrigenda.papers.stepped_ring.premises:uniform_unloaded
    printed: >-
      W_star = W_0*cos(phi) + R*theta_0*sin(phi) + u_0*sin(phi) + R^2*M_0/D_0*(1 - cos(phi))
      + R^3*Q_0/D_0*(1/2*sin(phi) - 1/2*phi*cos(phi)) + R^3*N_0/D_0*(-1 + cos(phi)
      + 1/2*phi*sin(phi))
  eq1.8:
    title: Its other displacements
    premises: corrigenda.papers.stepped_ring.premises:uniform_unloaded
    parts:
      u:
        printed: >-
          u_star = -W_0*sin(phi) - R*theta_0*(1 - cos(phi)) + u_0*cos(phi) + R^2*M_0/D_0*(sin(phi)
          - phi) + R^3*Q_0/D_0*(-1 + cos(phi) + 1/2*phi*sin(phi)) + R^3*N_0/D_0*(phi - 3/2*sin(phi)
          + 1/2*phi*cos(phi))
      theta:
        printed: >-
          R*theta_star = -u_star - W_0*sin(phi) + R*theta_0*cos(phi) + u_0*cos(phi)
          + R^2*M_0/D_0*sin(phi) + R^3*Q_0/(2*D_0)*phi*sin(phi) + R^3*N_0/(2*D_0)*(phi*cos(phi)
          - sin(phi))
  eq1.9:
    title: Its internal forces
    premises: corrigenda.papers.stepped_ring.premises:uniform_unloaded
    parts:
      M:
        printed: M_star = M_0 + R*Q_0*sin(phi) + R*N_0*(-1 + cos(phi))
      Q:
        printed: Q_star = Q_0*cos(phi) - N_0*sin(phi)
      N:
        printed: N_star = Q_0*sin(phi) + N_0*cos(phi)
  eq2.1:
    title: Deflection equation for a varying stiffness, restated
    premises: corrigenda.papers.stepped_ring.premises:smooth
    printed: >-
      d(D/R^4*(d(W, phi, 2) + W), phi, 3) + d(D/R^4*(d(W, phi, 2) + W), phi) = d(q_H, phi) - q_K
  eq2.2:
    title: The staircase that replaces the stiffness
    printed: D(phi) = D(varphi[i]) = D[i]
    unchecked: >-
      Definition: each step takes the stiffness at its left end. A study measures the error that
      this brings.
  eq2.3:
    title: Stiffness ratios, and the flexibility as a sum of steps
    note: The sum is printed without a number, just above the definition.
    parts:
      ratio:
        printed: delta[i] = D_0/D[i]
        unchecked: Definition of the stiffness ratio.
      flexibility:
        premises: corrigenda.papers.stepped_ring.premises:reduced_equation
        printed: 1/D = 1/D_0*(delta[0] + sum(H(phi - varphi[i])*(delta[i] - delta[i-1]), i, 1, n))
  eq2.4:
    title: Deflection equation of the reduced ring
    premises: corrigenda.papers.stepped_ring.premises:reduced_equation
    printed: >-
      d(W, phi, 4) + 2*d(W, phi, 2) + W = R^4/D_0*(d(q_H, phi) - q_K)*(delta[0]
      + sum(H(phi - varphi[i])*(delta[i] - delta[i-1]), i, 1, n))
    correction: >-
      d(W, phi, 5) + 2*d(W, phi, 3) + d(W, phi) = R^4/D_0*(d(q_H, phi) - q_K)*(delta[0]
      + sum(H(phi - varphi[i])*(delta[i] - delta[i-1]), i, 1, n))
  eq2.5:
    title: Reduced radial load
    note: The paper prints the right-hand side alone.
    printed: qbar_H = (delta[0] + sum(H(phi - varphi[i])*(delta[i] - delta[i-1]), i, 1, n))*q_H
    unchecked: >-
      Definition of the reduced load. The check of Eq. (2.7) shows that it is the right one.
  eq2.6:
    title: Reduced tangential load
    printed: qbar_K = (delta[0] + sum(H(phi - varphi[i])*(delta[i] - delta[i-1]), i, 1, n))*q_K
    unchecked: Definition of the reduced load, as in Eq. (2.5).
  eq2.7:
    title: The deflection as a sum of three on the uniform ring
    premises: corrigenda.papers.stepped_ring.premises:reduction
    printed: W = W_1 + W_2 + W_3
  eq2.8:
    title: Deflection from the initial parameters
    premises: corrigenda.papers.stepped_ring.premises:reduction
    printed: >-
      W_1 = W_0*cos(phi) + R*theta_0*sin(phi) + u_0*sin(phi) + R^2*M_0/D_0*(1 - cos(phi))
      + R^3*Q_0/D_0*(1/2*sin(phi) - 1/2*phi*cos(phi)) + R^3*N_0/D_0*(-1 + cos(phi)
      + 1/2*phi*sin(phi))
  eq2.9:
    title: Deflection from the reduced loads
    premises: corrigenda.papers.stepped_ring.premises:reduction
    printed: >-
      W_2 = R^4/D_0*integral((delta[0] + sum(H(xi
      - varphi[i])*(delta[i] - delta[i-1]), i, 1, n))*(1/2*sin(phi - xi)
      - 1/2*(phi - xi)*cos(phi - xi))*q_H(xi), xi, 0, phi) + R^4/D_0*integral((delta[0] + sum(H(xi
      - varphi[i])*(delta[i] - delta[i-1]), i, 1, n))*(-1 + cos(phi - xi)
      + 1/2*(phi - xi)*sin(phi - xi))*q_K(xi), xi, 0, phi)
  eq2.10:
    title: Deflection from the fictitious loads
    premises: corrigenda.papers.stepped_ring.premises:reduction
    printed: >-
      W_3 = sum(H(phi - varphi[i])*R^2*G[i]/D_0*(1 - cos(phi - varphi[i])), i, 1, n)
      + sum(H(phi - varphi[i])*R^3*V[i]/D_0*(1/2*sin(phi - varphi[i])
      - 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n)
      + sum(H(phi - varphi[i])*R^3*S[i]/D_0*(-1 + cos(phi - varphi[i])
      + 1/2*(phi - varphi[i])*sin(phi - varphi[i])), i, 1, n)
  eq2.11:
    title: Continuity of the moment at a step
    note: W_left and W_right stand for the printed W(φ_i − 0) and W(φ_i + 0).
    premises: corrigenda.papers.stepped_ring.premises:at_a_step
    printed: >-
      M(varphi[i]) = (D[i] - 1)/R^2*at(d(W_left, phi, 2) + W_left, phi, varphi[i])
      = D[i]/R^2*at(d(W_right, phi, 2) + W_right, phi, varphi[i])
  eq2.12:
    title: Jump of the curvature at a step
    note: An algebraic identity, whatever M and D are.
    premises: corrigenda.papers.stepped_ring.premises:at_a_step
    printed: >-
      R^2*M(varphi[i])/D[i] - R^2*M(varphi[i])/D[i-1] = M(varphi[i])*R^2*(1/D[i] - 1/D[i-1])
  eq2.13:
    title: Fictitious loads from the deflection
    premises: corrigenda.papers.stepped_ring.premises:at_a_step
    parts:
      G:
        printed: >-
          G[i] = D[i-1]/R^2*at(d(W_left, phi, 2) + W_left, phi, varphi[i])*(delta[i] - delta[i-1])
          = D[i]/R^2*at(d(W_right, phi, 2) + W_right, phi, varphi[i])*(delta[i] - delta[i-1])
      V:
        printed: >-
          V[i] = D[i-1]/R^3*at(d(W_left, phi, 3) + d(W_left, phi), phi,
          varphi[i])*(delta[i] - delta[i-1]) = D[i]/R^3*at(d(W_right, phi, 3)
          + d(W_right, phi), phi, varphi[i])*(delta[i] - delta[i-1])
      S:
        printed: >-
          S[i] = (R*q_H(varphi[i]) - D[i-1]/R^3*at(d(W_left, phi, 4) + d(W_left, phi, 2), phi,
          varphi[i]))*(delta[i] - delta[i-1]) = (R*q_H(varphi[i]) - D[i]/R^3*at(d(W_right, phi, 4)
          + d(W_right, phi, 2), phi, varphi[i]))*(delta[i] - delta[i-1])
  eq2.14:
    title: Fictitious loads from statics
    premises: corrigenda.papers.stepped_ring.premises:at_a_step
    parts:
      G:
        printed: >-
          G[i] = (M_0 + Q_0*R*sin(varphi[i]) - N_0*R*(1 - cos(varphi[i]))
          + integral(R^2*sin(phi - xi)*q_H(xi), xi, 0, varphi[i]) - integral(R^2*(1
          - cos(varphi[i] - xi))*q_K(xi), xi, 0, varphi[i]))*(delta[i] - delta[i-1])
      V:
        printed: >-
          V[i] = (Q_0*cos(varphi[i]) - N_0*sin(varphi[i])
          + integral(R*cos(phi - xi)*q_H(xi), xi, 0, varphi[i])
          - integral(R*sin(varphi[i] - xi)*q_K(xi), xi, 0, varphi[i]))*(delta[i] - delta[i-1])
      S:
        printed: >-
          S[i] = (Q_0*sin(varphi[i]) + N_0*cos(varphi[i])
          + integral(R*sin(phi - xi)*q_H(xi), xi, 0, varphi[i])
          + integral(R*cos(varphi[i] - xi)*q_K(xi), xi, 0, varphi[i]))*(delta[i] - delta[i-1])
  eq2.15:
    title: General solution for the displacements
    note: >-
      The brace that opens the M0 term of u is never closed in the text; it is closed here before
      the Q0 term, as in Eq. (2.18.1). The line for Rθ + u follows the number (2.15) and is counted
      with it. θ_q is read as the loads' part of Rθ + u.
    premises: corrigenda.papers.stepped_ring.premises:general_solution
    parts:
      W:
        printed: >-
          W = W_0*cos(phi) + R*theta_0*sin(phi) + u_0*sin(phi) + R^2*M_0/D_0*((1 - cos(phi))
          + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*(1 - cos(phi - varphi[i])), i, 1, n))
          + R^3*Q_0/D_0*((1/2*sin(phi) - 1/2*phi*cos(phi))
          + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*(-cos(phi - varphi[i])), i, 1, n)
          + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*cos(varphi[i])*(1/2*sin(phi - varphi[i])
          - 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n)
          + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*(-1 + cos(phi - varphi[i])
          + 1/2*(phi - varphi[i])*sin(phi - varphi[i])), i, 1, n)) + R^3*N_0/D_0*((-1 + cos(phi)
          + 1/2*phi*sin(phi)) - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*(1
          - cos(varphi[i]))*(1 - cos(phi - varphi[i])), i, 1, n)
          - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*(1/2*sin(phi - varphi[i])
          - 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n)
          + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*cos(varphi[i])*(-1 + cos(phi - varphi[i])
          + 1/2*(phi - varphi[i])*sin(phi - varphi[i])), i, 1, n)) + W_q
      u:
        printed: >-
          u = -W_0*sin(phi) - R*theta_0*(1 - cos(phi)) + u_0*cos(phi) - R^2*M_0/D_0*((phi
          - sin(phi)) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*((phi - varphi[i])
          - sin(phi - varphi[i])), i, 1, n)) + R^3*Q_0/D_0*((-1 + cos(phi) + 1/2*phi*sin(phi))
          - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*((phi - varphi[i])
          - sin(phi - varphi[i])), i, 1, n)
          + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*cos(varphi[i])*(-1 + cos(phi - varphi[i])
          + 1/2*(phi - varphi[i])*sin(phi - varphi[i])), i, 1, n)
          - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*(-(phi - varphi[i])
          + 3/2*sin(phi - varphi[i]) - 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n))
          + R^3*N_0/D_0*((phi - 3/2*sin(phi) + 1/2*phi*cos(phi))
          + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*(1 - cos(varphi[i]))*((phi - varphi[i])
          - sin(phi - varphi[i])), i, 1, n)
          - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(phi)*(-1 + cos(phi - varphi[i])
          + 1/2*(phi - varphi[i])*sin(phi - varphi[i])), i, 1, n)
          - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*cos(varphi[i])*(-(phi - varphi[i])
          + 3/2*sin(phi - varphi[i]) - 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n)) + u_q
      theta:
        printed: >-
          R*theta + u = -W_0*sin(phi) + R*theta_0*cos(phi) + u_0*cos(phi) + R^2*M_0/D_0*(sin(phi)
          + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(phi - varphi[i]), i, 1, n))
          + R^3*Q_0/D_0*(phi/2*sin(phi)
          + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*sin(phi - varphi[i]), i, 1, n)
          + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*cos(varphi[i])*(1/2*(phi - varphi[i])*sin(phi - varphi[i])), i, 1, n)
          + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*(-1/2*sin(phi - varphi[i])
          + 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n)) + R^3*N_0/D_0*((-1/2*sin(phi)
          + 1/2*phi*cos(phi)) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*(cos(varphi[i])
          - 1)*sin(phi - varphi[i]), i, 1, n)
          - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*1/2*((phi - varphi[i])*sin(phi - varphi[i])), i, 1, n)
          + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*cos(varphi[i])*(-1/2*sin(phi - varphi[i])
          + 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n)) + theta_q
  eq2.16:
    title: General solution for the internal forces
    premises: corrigenda.papers.stepped_ring.premises:general_solution
    parts:
      M:
        printed: M = M_0 + R*Q_0*sin(phi) + R*N_0*(cos(phi) - 1) + M_q
      Q:
        printed: Q = Q_0*cos(phi) - N_0*sin(phi) + Q_q
      N:
        printed: N = Q_0*sin(phi) + N_0*cos(phi) + N_q
  eq2.17:
    title: Deflection in compact form
    premises: corrigenda.papers.stepped_ring.premises:compact_solution
    printed: >-
      W = W_0*cos(phi) + R*theta_0*sin(phi) + u_0*sin(phi) + M_0*eta_WM + Q_0*eta_WQ + N_0*eta_WN
      + W_q
  eq2.17.1:
    title: Influence functions and load integral of the deflection
    note: >-
      The load integral is checked with the true influence functions, not the printed ones. It would
      hold if η were formed anew for each ξ, with the steps measured from ξ and the stiffness there
      as D0, but the paper does not say so.
    premises: corrigenda.papers.stepped_ring.premises:influence_functions
    parts:
      eta_WM:
        printed: >-
          eta_WM = -R^2/D_0*((1 - cos(phi)) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*(1
          - cos(phi - varphi[i])), i, 1, n))
      eta_WQ:
        printed: >-
          eta_WQ = -R^3/D_0*((1/2*sin(phi) - 1/2*phi*cos(phi))
          + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*(1
          - cos(phi - varphi[i])), i, 1, n)
          + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*cos(varphi[i])*(1/2*sin(phi - varphi[i])
          - 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n)
          + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*(-1 + cos(phi - varphi[i])
          + 1/2*(phi - varphi[i])*sin(phi - varphi[i])), i, 1, n))
      eta_WN:
        printed: >-
          eta_WN = -R^3/D_0*((-1 + cos(phi) + 1/2*phi*sin(phi))
          - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*(1 - cos(varphi[i]))*(1
          - cos(phi - varphi[i])), i, 1, n)
          - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*(1/2*sin(phi - varphi[i])
          - 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n)
          + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*cos(varphi[i])*(-1 + cos(phi - varphi[i])
          + 1/2*(phi - varphi[i])*sin(phi - varphi[i])), i, 1, n))
      W_q:
        premises: corrigenda.papers.stepped_ring.premises:load_integrals
        printed: >-
          W_q = integral((q_H(xi)*eta_WQ(phi - xi) + q_K(xi)*eta_WN(phi - xi))*R, xi, 0, phi)
        correction: W_q = integral(M_q(xi)/D(xi)*sin(phi - xi)*R^2, xi, 0, phi)
  eq2.18:
    title: Tangential displacement in compact form
    premises: corrigenda.papers.stepped_ring.premises:compact_solution
    printed: >-
      u = -W_0*sin(phi) - R*theta_0*(1 - cos(phi)) + u_0*cos(phi) + M_0*eta_uM + Q_0*eta_uQ
      + N_0*eta_uN + u_q
  eq2.18.1:
    title: Influence functions and load integral of the tangential displacement
    note: >-
      The square bracket in η_uQ and in η_uN is never closed in the text; it is closed here at the
      end of the sum.
    premises: corrigenda.papers.stepped_ring.premises:influence_functions
    parts:
      eta_uM:
        printed: >-
          eta_uM = -R^2/D_0*((phi - sin(phi))
          + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*((phi - varphi[i])
          - sin(phi - varphi[i])), i, 1, n))
      eta_uQ:
        printed: >-
          eta_uQ = R^3/D_0*((-1 + cos(phi) + 1/2*phi*sin(phi))
          + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*(-sin(varphi[i])*((phi - varphi[i])
          - sin(phi - varphi[i])) + cos(varphi[i])*(-1 + cos(phi - varphi[i]))
          + 1/2*(phi - varphi[i])*sin(phi - varphi[i]) - sin(varphi[i])*(-(phi - varphi[i])
          + 3/2*sin(phi - varphi[i])) - 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n))
      eta_uN:
        printed: >-
          eta_uN = -R^3/D_0*((phi - 3/2*sin(phi) + 1/2*phi*cos(phi))
          + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*((1 - cos(varphi[i]))*((phi - varphi[i])
          - sin(phi - varphi[i])) - sin(varphi[i])*(-1 + cos(phi - varphi[i]))
          + 1/2*(phi - varphi[i])*sin(phi - varphi[i]) - cos(varphi[i])*(-(phi - varphi[i])
          + 3/2*sin(phi - varphi[i])) - 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n))
        correction: >-
          eta_uN = R^3/D_0*((phi - 3/2*sin(phi) + 1/2*phi*cos(phi))
          + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*((1 - cos(varphi[i]))*((phi - varphi[i])
          - sin(phi - varphi[i])) - sin(varphi[i])*(-1 + cos(phi - varphi[i])
          + 1/2*(phi - varphi[i])*sin(phi - varphi[i])) - cos(varphi[i])*(-(phi - varphi[i])
          + 3/2*sin(phi - varphi[i]) - 1/2*(phi - varphi[i])*cos(phi - varphi[i]))), i, 1, n))
      u_q:
        premises: corrigenda.papers.stepped_ring.premises:load_integrals
        printed: >-
          u_q = integral((q_H(xi)*eta_uQ(phi - xi) + q_K(xi)*eta_uN(phi - xi))*R, xi, 0, phi)
        correction: u_q = integral(M_q(xi)/D(xi)*(cos(phi - xi) - 1)*R^2, xi, 0, phi)
  eq2.19:
    title: Rotation in compact form
    premises: corrigenda.papers.stepped_ring.premises:compact_solution
    printed: >-
      R*theta + u = -W_0*sin(phi) + R*theta_0*cos(phi) + u_0*cos(phi) + M_0*eta_thetaM
      + Q_0*eta_thetaQ + N_0*eta_thetaN + theta_q
  eq2.19.1:
    title: Influence functions and load integral of the rotation
    premises: corrigenda.papers.stepped_ring.premises:influence_functions
    parts:
      eta_thetaM:
        printed: >-
          eta_thetaM = R^3/D_0*(sin(phi)
          + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(phi - varphi[i]), i, 1, n))
      eta_thetaQ:
        printed: >-
          eta_thetaQ = R^3/D_0*(1/2*phi*sin(phi)
          + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*(sin(varphi[i])*sin(phi - varphi[i])
          + cos(varphi[i])*(1/2*(phi - varphi[i])*sin(phi - varphi[i]))
          + sin(varphi[i])*(-1/2*sin(phi - varphi[i]))
          + 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n))
      eta_thetaN:
        printed: >-
          eta_thetaN = R^3/D_0*((-1/2*sin(phi) + 1/2*phi*cos(phi))
          + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*((cos(varphi[i])
          - 1)*sin(phi - varphi[i]) - sin(varphi[i])*(-1/2*(phi - varphi[i])*sin(phi - varphi[i]))
          + cos(varphi[i])*(-1/2*sin(phi - varphi[i])
          + 1/2*(phi - varphi[i])*cos(phi - varphi[i]))), i, 1, n))
      theta_q:
        premises: corrigenda.papers.stepped_ring.premises:load_integrals
        printed: >-
          theta_q = integral((q_H(xi)*eta_thetaQ(phi - xi)
          + q_K(xi)*eta_thetaN(phi - xi))*R, xi, 0, phi)
        correction: theta_q = integral(M_q(xi)/D(xi)*cos(phi - xi)*R^2, xi, 0, phi)
  eq2.20:
    title: Internal forces, restated
    premises: corrigenda.papers.stepped_ring.premises:general_solution
    parts:
      M:
        printed: M = M_0 + R*Q_0*sin(phi) + R*N_0*(cos(phi) - 1) + M_q
      Q:
        printed: Q = Q_0*cos(phi) - N_0*sin(phi) + Q_q
      N:
        printed: N = Q_0*sin(phi) + N_0*cos(phi) + N_q
  eq2.20.1:
    title: Internal forces from the distributed loads
    premises: corrigenda.papers.stepped_ring.premises:load_resultants
    parts:
      M_q:
        printed: >-
          M_q = integral((q_H(xi)*R*sin(phi - xi) + q_K(xi)*R*(cos(phi - xi) - 1))*R, xi, 0, phi)
      Q_q:
        printed: Q_q = integral((q_H(xi)*cos(phi - xi) - q_K(xi)*sin(phi - xi))*R, xi, 0, phi)
      N_q:
        printed: N_q = integral((q_H(xi)*sin(phi - xi) + q_K(xi)*cos(phi - xi))*R, xi, 0, phi)
  example-conditions:
    title: Conditions on the half ring
    label: Example, conditions
    note: The symmetry conditions are checked on the whole ring, solved without them.
    premises: corrigenda.papers.stepped_ring.example_premises:half_ring
    parts:
      shear:
        printed: Q(0) = P/2
      crown:
        printed: u(0) = theta(0) = 0
      base:
        printed: W(pi) = u(pi) = theta(pi) = 0
        unchecked: >-
          Definition: displacements are measured from the lowest section.
  example-initial-parameters:
    title: Moment, axial force and deflection at the crown
    label: Example, initial parameters
    premises: corrigenda.papers.stepped_ring.example_premises:half_ring
    parts:
      M_0:
        printed: M(0) = M_0 = (14 - 12*pi)/(9*pi^2 - 8)*R*P
      N_0:
        printed: N(0) = N_0 = (12 - 3*pi)/(9*pi^2 - 8)*P
      W_0:
        printed: W(0) = W_0 = 1/(16*(9*pi^2 - 8))*(96 - 252*pi + 27*pi^3)*R^3*P/D_0
  example-displacements:
    title: Displacements of the half ring
    label: Example, displacements
    premises: corrigenda.papers.stepped_ring.example_premises:half_ring
    parts:
      W:
        printed: >-
          W = R^3*P/D_0*1/(16*(9*pi^2 - 8))*((32 - 144*pi) + (36*pi^2 - 32)*sin(phi) + (27*pi^3
          - 108*pi + 64)*cos(phi) + (96 - 24*pi)*phi*sin(phi) - (36*pi^2 - 32)*phi*cos(phi)
          + H(phi - pi/2)*((72*pi - 16) + (48 - 12*pi)*sin(phi - pi/2) + (16
          - 72*pi)*cos(phi - pi/2) - (18*pi^2 - 16)*(phi - pi/2)*sin(phi - pi/2) - (48
          - 12*pi)*(phi - pi/2)*cos(phi - pi/2)))
      u:
        printed: >-
          u = R^3*P/D_0*1/(16*(9*pi^2 - 8))*((64 - 72*pi^2) + (144*pi - 32)*phi + (-160 + 132*pi
          - 27*pi^3)*sin(phi) + (72*pi^2 - 64)*cos(phi) + (36*pi^2 - 32)*phi*sin(phi) + (96
          - 24*pi)*phi*cos(phi) + H(phi - pi/2)*((-96 + 24*pi) + (16 - 72*pi)*(phi - pi/2) + (-32
          + 72*pi + 18*pi^2)*sin(phi - pi/2) + (96 - 24*pi)*cos(phi - pi/2) + (48
          - 12*pi)*(phi - pi/2)*sin(phi - pi/2) + (16 - 18*pi^2)*(phi - pi/2)*cos(phi - pi/2)))
      theta:
        printed: >-
          R*theta + u = R^3*P/D_0*1/(16*(9*pi^2 - 8))*((32 + 84*pi - 27*pi^3)*sin(phi) + (-32
          + 36*pi^2)*phi*sin(phi) + (96 - 24*pi)*phi*cos(phi) + H(phi - pi/2)*((72*pi
          - 18*pi^2)*sin(phi - pi/2) + (48 - 12*pi)*(phi - pi/2)*sin(phi - pi/2) + (16
          - 18*pi^2)*(phi - pi/2)*cos(phi - pi/2)))
  example-forces:
    title: Internal forces of the half ring
    label: Example, internal forces
    premises: corrigenda.papers.stepped_ring.example_premises:half_ring
    parts:
      M:
        printed: >-
          M = R*P*((2 - 9*pi)/(9*pi^2 - 8) + 1/2*sin(phi) + (12 - 3*pi)/(9*pi^2 - 8)*cos(phi))
      Q:
        printed: Q = P*(1/2*cos(phi) + (3*pi - 12)/(9*pi^2 - 8)*sin(phi))
      N:
        printed: N = P*(-1/2*sin(phi) + (12 - 3*pi)/(9*pi^2 - 8)*cos(phi))

claims:
  any-load:
    title: The final formulas, Eqs. (2.15) to (2.20), solve a non-uniform ring under any load.
    where: Title, abstract and the end of Section 2
    reaches: [abstract, conclusion]
    note: >-
      Moments in the example's ring under three distributed loads, in units of qR². The influence
      functions are the correct ones, so only the load integrals are on trial.
    python: corrigenda.papers.stepped_ring.claims:final_formulas_take_any_load
    holds_if: abs(paper - castigliano) < 1e-9
  reduction-is-equivalent:
    title: A uniform ring under reduced and fictitious loads bends as the stepped ring does.
    where: Section 2, Eqs. (2.7) to (2.14)
    note: >-
      The same ring and loads, by the paper's derivation in place of its final formulas, with φ_i in
      the integrals of Eq. (2.14).
    python: corrigenda.papers.stepped_ring.claims:reduction_takes_any_load
    holds_if: abs(paper - castigliano) < 1e-9
  arches:
    title: The method also solves circular arches of varying stiffness.
    where: Abstract
    reaches: [abstract]
    note: >-
      A clamped arch with four steps under mixed loads, by Eqs. (2.7) to (2.14), the last with φ_i
      in its integrals.
    python: corrigenda.papers.stepped_ring.claims:holds_for_arches
    holds_if: abs(paper - castigliano) < 1e-9
  agrees-with-castigliano:
    title: The example's internal forces are those that Castigliano's theorem gives.
    where: Example
    python: corrigenda.papers.stepped_ring.claims:example_agrees
    holds_if: abs(paper - castigliano) < 1e-9
  staircase-approximates:
    title: A staircase approximates a smoothly varying stiffness.
    where: Section 2, Eq. (2.2)
    note: The paper states no rate, so our test is that each doubling of the steps cuts the error.
    python: corrigenda.papers.stepped_ring.claims:staircase_converges
    holds_if: error < error_with_half_the_steps
  deflection-is-smooth:
    title: Under the reduced loads, W and its derivatives below the fourth are continuous at a step.
    where: Section 2, after Eq. (2.6)
    note: >-
      The Chinese wording may or may not include the fourth derivative. It is read as excluding it,
      since that derivative jumps wherever a radial load crosses a step.
    python: corrigenda.papers.stepped_ring.continuity:deflection_is_smooth
    holds_if: abs(after - before) < 1e-9
  forces-are-continuous:
    title: With the fictitious loads, M, Q and N found from the deflection are continuous at a step.
    where: Section 2, after Eq. (2.6)
    python: corrigenda.papers.stepped_ring.continuity:forces_are_continuous
    holds_if: abs(after - before) < 1e-9

referees:
  point-loads:
    title: The example against Castigliano's theorem
    note: >-
      The second method takes moments from Cartesian lever arms and minimises the bending energy by
      Gauss quadrature. Its uncertainty is the change from 32 to 64 panels, plus 1e-11 for rounding.
      R = P = D0 = 1.
    python: corrigenda.papers.stepped_ring.referee:point_loads
  reduction:
    title: >-
      Distributed loads and arches by Eqs. (2.9), (2.10) and (2.14) with φ_i, against Castigliano's
      theorem
    note: >-
      The first three cases load the example's ring, with R = q = D0 = 1. The arches are clamped.
      The tapered one is sampled at left ends, as in Eq. (2.2), and keeps that staircase's error.
    python: corrigenda.papers.stepped_ring.referee:reduction
  load-integrals:
    title: Distributed loads by the integrals of Eqs. (2.17.1) to (2.19.1), against Castigliano's theorem
    note: >-
      The example's half ring under its symmetry conditions, with the correct influence functions
      and R = q = D0 = 1. As a control we tried a uniform ring too, where the integrals are
      right.
    python: corrigenda.papers.stepped_ring.referee:load_integrals

studies:
  referee-convergence:
    title: Convergence of the second method on the tapered arch
    note: Four Gauss points to a panel. The arch is clamped, its depth doubles, and its crown is loaded.
    python: corrigenda.papers.stepped_ring.referee:referee_convergence
  staircase-convergence:
    title: Order of convergence of the staircase on the tapered arch
    note: The largest error of the deflection at 11 sections, over the largest deflection.
    python: corrigenda.papers.stepped_ring.referee:staircase_convergence

figures:
  fig1:
    title: Coordinates, displacements, and the forces on an element
    note: The positive directions of the forces and loads are inferred from Eq. (1.1).
    role: schematic
    python: corrigenda.papers.stepped_ring.schematics:fig1
  fig2:
    title: A ring of varying stiffness, and the staircase that replaces it
    note: The stiffness, the eight steps and the loads are chosen for illustration.
    role: schematic
    python: corrigenda.papers.stepped_ring.schematics:fig2
  fig3:
    title: The example, a ring with a stiffer lower half between two forces
    note: The forces are taken to press inwards along the axis of symmetry.
    role: schematic
    python: corrigenda.papers.stepped_ring.schematics:fig3
  fig4:
    title: The half ring that stands for the example
    note: Drawn from the stated conditions; the original may show the whole ring with P split in two.
    role: schematic
    python: corrigenda.papers.stepped_ring.schematics:fig4
  fig5:
    title: Bending moment in the example
    note: The layout is assumed. The printed point at φ = π/4 lies well off the curve.
    python: corrigenda.papers.stepped_ring.figures:fig5
  fig6:
    title: Shear force in the example
    note: The layout is assumed.
    python: corrigenda.papers.stepped_ring.figures:fig6
  load-integrals:
    title: The final load integrals bend a ring that a uniform pressure leaves unbent
    note: >-
      The example's ring under two distributed loads. The paper's own derivation, with φ_i in Eq.
      (2.14), gets both right.
    role: evidence
    python: corrigenda.papers.stepped_ring.figures:load_integrals
  axial-force:
    title: The table's axial forces follow +½ sin φ, not the formula's −½ sin φ
    role: evidence
    python: corrigenda.papers.stepped_ring.figures:axial_force
  staircase:
    title: Left-end sampling converges at first order, midpoint sampling at second
    note: A clamped arch whose depth doubles, loaded at its crown, against Castigliano's theorem.
    role: evidence
    python: corrigenda.papers.stepped_ring.figures:staircase
findings:
  - kind: referee
    item: load-integrals
    reading: method error
    changes_conclusion: true
    comment: >-
      The final load integrals hold only for a uniform ring. With them, the moment at the crown of
      the example's ring is 0.157 qR² instead of 0 under a uniform pressure, and 39% too large under
      a radial load q cos 2φ. Eqs. (2.9), (2.10) and (2.14) with φ_i agree with Castigliano's
      theorem in both cases.
    mismatches:
      - {row: "M0 under uniform pressure", printed: "0.1565907", suggestion: "0.000"}
      - {row: "M0 under q_H = cos 2φ", printed: "-0.4071528", suggestion: "-0.2925"}
  - kind: claim
    item: any-load
    reading: method error
    changes_conclusion: true
    comment: >-
      The final formulas do not solve a non-uniform ring under a distributed load. Under a uniform
      pressure, which cannot bend a circular ring, W_q, u_q and θ_q give the example's ring moments
      of up to 1.09 qR². The derivation through Eqs. (2.9), (2.10) and (2.14) with φ_i is sound, and
      the example is unaffected.
    mismatches:
      - {printed: "abs(paper - castigliano) < 1e-9"}
  - kind: equation
    item: eq2.17.1
    reading: method error
    changes_conclusion: true
    comment: >-
      W_q convolves the load with η(φ − ξ), which moves the steps along with the load, so it holds
      only for a uniform ring. Eqs. (2.9), (2.10) and (2.14) with φ_i give the right value, as does
      the shorter form suggested here, an integral of M_q/D.
    mismatches:
      - row: "W_q"
        printed: "W_q = integral((q_H(xi)*eta_WQ(phi - xi) + q_K(xi)*eta_WN(phi - xi))*R, xi, 0, phi)"
        suggestion: "W_q = integral(M_q(xi)/D(xi)*sin(phi - xi)*R^2, xi, 0, phi)"
  - kind: equation
    item: eq2.18.1
    reading: method error
    changes_conclusion: true
    comment: >-
      Like W_q, the integral for u_q moves the steps along with the load, and holds only for a
      uniform ring.
    mismatches:
      - row: "u_q"
        printed: "u_q = integral((q_H(xi)*eta_uQ(phi - xi) + q_K(xi)*eta_uN(phi - xi))*R, xi, 0, phi)"
        suggestion: "u_q = integral(M_q(xi)/D(xi)*(cos(phi - xi) - 1)*R^2, xi, 0, phi)"
  - kind: equation
    item: eq2.19.1
    reading: method error
    changes_conclusion: true
    comment: >-
      Like W_q, the integral for θ_q moves the steps along with the load, and holds only for a
      uniform ring.
    mismatches:
      - row: "theta_q"
        printed: "theta_q = integral((q_H(xi)*eta_thetaQ(phi - xi) + q_K(xi)*eta_thetaN(phi - xi))*R, xi, 0, phi)"
        suggestion: "theta_q = integral(M_q(xi)/D(xi)*cos(phi - xi)*R^2, xi, 0, phi)"
  - kind: cell
    item: table1
    reading: misprint
    changes_conclusion: false
    comment: >-
      The moment at φ = π/4 is +0.051 RP, not −0.064. The paper's own formula for M(φ) gives
      +0.051, as does Castigliano's theorem.
    mismatches:
      - {row: "M", column: "φ=π/4", printed: "-0.064", suggestion: "0.051"}
  - kind: equation
    item: eq1.6
    reading: misprint
    changes_conclusion: false
    comment: >-
      The last term on the left should be dW/dφ, not W, as expanding Eq. (1.5) shows. The solution
      in Eq. (1.7) satisfies the right equation.
    mismatches:
      - printed: "d(W, phi, 5) + 2*d(W, phi, 3) + W = R^4/D_0*(d(q_H, phi) - q_K)"
        suggestion: "d(W, phi, 5) + 2*d(W, phi, 3) + d(W, phi) = R^4/D_0*(d(q_H, phi) - q_K)"
  - kind: equation
    item: eq2.4
    reading: misprint
    changes_conclusion: false
    comment: >-
      Each derivative on the left is one order too low: they should be the fifth, third and first.
      The last term repeats the slip of Eq. (1.6), while the other two orders may have been
      misread in extraction. The solution that follows satisfies the right equation.
    mismatches:
      - printed: "d(W, phi, 4) + 2*d(W, phi, 2) + W = R^4/D_0*(d(q_H, phi) - q_K)*(delta[0] + sum(H(phi - varphi[i])*(delta[i] - delta[i-1]), i, 1, n))"
        suggestion: "d(W, phi, 5) + 2*d(W, phi, 3) + d(W, phi) = R^4/D_0*(d(q_H, phi) - q_K)*(delta[0] + sum(H(phi - varphi[i])*(delta[i] - delta[i-1]), i, 1, n))"
  - kind: equation
    item: eq2.14
    reading: possibly extraction
    changes_conclusion: false
    comment: >-
      The integrals of q_H have φ where they need φ_i. As they stand in our text, they give the
      example's ring W(π) = 0.5 qR⁴/D₀ instead of 0 under a uniform pressure. The integrals of q_K
      beside them have the subscript, so it may have been lost in extraction.
    mismatches:
      - row: "G"
        printed: "G[i] = (M_0 + Q_0*R*sin(varphi[i]) - N_0*R*(1 - cos(varphi[i])) + integral(R^2*sin(phi - xi)*q_H(xi), xi, 0, varphi[i]) - integral(R^2*(1 - cos(varphi[i] - xi))*q_K(xi), xi, 0, varphi[i]))*(delta[i] - delta[i-1])"
        suggestion: "G[i] = (M_0 + Q_0*R*sin(varphi[i]) - N_0*R*(1 - cos(varphi[i])) + integral(R^2*sin(varphi[i] - xi)*q_H(xi), xi, 0, varphi[i]) - integral(R^2*(1 - cos(varphi[i] - xi))*q_K(xi), xi, 0, varphi[i]))*(delta[i] - delta[i-1])"
      - row: "V"
        printed: "V[i] = (Q_0*cos(varphi[i]) - N_0*sin(varphi[i]) + integral(R*cos(phi - xi)*q_H(xi), xi, 0, varphi[i]) - integral(R*sin(varphi[i] - xi)*q_K(xi), xi, 0, varphi[i]))*(delta[i] - delta[i-1])"
        suggestion: "V[i] = (Q_0*cos(varphi[i]) - N_0*sin(varphi[i]) + integral(R*cos(varphi[i] - xi)*q_H(xi), xi, 0, varphi[i]) - integral(R*sin(varphi[i] - xi)*q_K(xi), xi, 0, varphi[i]))*(delta[i] - delta[i-1])"
      - row: "S"
        printed: "S[i] = (Q_0*sin(varphi[i]) + N_0*cos(varphi[i]) + integral(R*sin(phi - xi)*q_H(xi), xi, 0, varphi[i]) + integral(R*cos(varphi[i] - xi)*q_K(xi), xi, 0, varphi[i]))*(delta[i] - delta[i-1])"
        suggestion: "S[i] = (Q_0*sin(varphi[i]) + N_0*cos(varphi[i]) + integral(R*sin(varphi[i] - xi)*q_H(xi), xi, 0, varphi[i]) + integral(R*cos(varphi[i] - xi)*q_K(xi), xi, 0, varphi[i]))*(delta[i] - delta[i-1])"
  - kind: equation
    item: example-forces
    reading: possibly extraction
    changes_conclusion: false
    comment: >-
      N(φ) needs +½ sin φ. The paper's table and Eq. (2.20) both have the plus, so the minus may
      be part of a fraction bar misread in extraction.
    mismatches:
      - row: "N"
        printed: "N = P*(-1/2*sin(phi) + (12 - 3*pi)/(9*pi^2 - 8)*cos(phi))"
        suggestion: "N = P*(1/2*sin(phi) + (12 - 3*pi)/(9*pi^2 - 8)*cos(phi))"
  - kind: equation
    item: eq2.17.1
    reading: possibly extraction
    changes_conclusion: false
    comment: >-
      The three influence functions open with a minus that the same terms in Eq. (2.15) do not
      have. Each stands just before a fraction bar, and may come from the extraction.
    mismatches:
      - row: "eta_WM"
        printed: "eta_WM = -R^2/D_0*((1 - cos(phi)) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*(1 - cos(phi - varphi[i])), i, 1, n))"
        suggestion: "eta_WM = R^2/D_0*((1 - cos(phi)) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*(1 - cos(phi - varphi[i])), i, 1, n))"
      - row: "eta_WQ"
        printed: "eta_WQ = -R^3/D_0*((1/2*sin(phi) - 1/2*phi*cos(phi)) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*(1 - cos(phi - varphi[i])), i, 1, n) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*cos(varphi[i])*(1/2*sin(phi - varphi[i]) - 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*(-1 + cos(phi - varphi[i]) + 1/2*(phi - varphi[i])*sin(phi - varphi[i])), i, 1, n))"
        suggestion: "eta_WQ = R^3/D_0*((1/2*sin(phi) - 1/2*phi*cos(phi)) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*(1 - cos(phi - varphi[i])), i, 1, n) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*cos(varphi[i])*(1/2*sin(phi - varphi[i]) - 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*(-1 + cos(phi - varphi[i]) + 1/2*(phi - varphi[i])*sin(phi - varphi[i])), i, 1, n))"
      - row: "eta_WN"
        printed: "eta_WN = -R^3/D_0*((-1 + cos(phi) + 1/2*phi*sin(phi)) - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*(1 - cos(varphi[i]))*(1 - cos(phi - varphi[i])), i, 1, n) - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*(1/2*sin(phi - varphi[i]) - 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*cos(varphi[i])*(-1 + cos(phi - varphi[i]) + 1/2*(phi - varphi[i])*sin(phi - varphi[i])), i, 1, n))"
        suggestion: "eta_WN = R^3/D_0*((-1 + cos(phi) + 1/2*phi*sin(phi)) - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*(1 - cos(varphi[i]))*(1 - cos(phi - varphi[i])), i, 1, n) - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*(1/2*sin(phi - varphi[i]) - 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*cos(varphi[i])*(-1 + cos(phi - varphi[i]) + 1/2*(phi - varphi[i])*sin(phi - varphi[i])), i, 1, n))"
  - kind: equation
    item: eq2.18.1
    reading: possibly extraction
    changes_conclusion: false
    comment: >-
      In η_uQ and η_uN two brackets close one term early, and η_uN opens with a stray minus. Eq.
      (2.15) has these signs and brackets right, and the extracted text leaves a bracket unclosed
      in each, which points to the extraction.
    mismatches:
      - row: "eta_uQ"
        printed: "eta_uQ = R^3/D_0*((-1 + cos(phi) + 1/2*phi*sin(phi)) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*(-sin(varphi[i])*((phi - varphi[i]) - sin(phi - varphi[i])) + cos(varphi[i])*(-1 + cos(phi - varphi[i])) + 1/2*(phi - varphi[i])*sin(phi - varphi[i]) - sin(varphi[i])*(-(phi - varphi[i]) + 3/2*sin(phi - varphi[i])) - 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n))"
        suggestion: "eta_uQ = R^3/D_0*((-1 + cos(phi) + 1/2*phi*sin(phi)) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*(-sin(varphi[i])*((phi - varphi[i]) - sin(phi - varphi[i])) + cos(varphi[i])*(-1 + cos(phi - varphi[i]) + 1/2*(phi - varphi[i])*sin(phi - varphi[i])) - sin(varphi[i])*(-(phi - varphi[i]) + 3/2*sin(phi - varphi[i]) - 1/2*(phi - varphi[i])*cos(phi - varphi[i]))), i, 1, n))"
      - row: "eta_uN"
        printed: "eta_uN = -R^3/D_0*((phi - 3/2*sin(phi) + 1/2*phi*cos(phi)) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*((1 - cos(varphi[i]))*((phi - varphi[i]) - sin(phi - varphi[i])) - sin(varphi[i])*(-1 + cos(phi - varphi[i])) + 1/2*(phi - varphi[i])*sin(phi - varphi[i]) - cos(varphi[i])*(-(phi - varphi[i]) + 3/2*sin(phi - varphi[i])) - 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n))"
        suggestion: "eta_uN = R^3/D_0*((phi - 3/2*sin(phi) + 1/2*phi*cos(phi)) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*((1 - cos(varphi[i]))*((phi - varphi[i]) - sin(phi - varphi[i])) - sin(varphi[i])*(-1 + cos(phi - varphi[i]) + 1/2*(phi - varphi[i])*sin(phi - varphi[i])) - cos(varphi[i])*(-(phi - varphi[i]) + 3/2*sin(phi - varphi[i]) - 1/2*(phi - varphi[i])*cos(phi - varphi[i]))), i, 1, n))"
  - kind: equation
    item: eq2.19.1
    reading: possibly extraction
    changes_conclusion: false
    comment: >-
      η_θM has R³ for R², a bracket in η_θQ closes one term early, and η_θN has a stray minus
      before a fraction. Eq. (2.15) has all three right, and each is a small mark that extraction
      can misread.
    mismatches:
      - row: "eta_thetaM"
        printed: "eta_thetaM = R^3/D_0*(sin(phi) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(phi - varphi[i]), i, 1, n))"
        suggestion: "eta_thetaM = R^2/D_0*(sin(phi) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(phi - varphi[i]), i, 1, n))"
      - row: "eta_thetaQ"
        printed: "eta_thetaQ = R^3/D_0*(1/2*phi*sin(phi) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*(sin(varphi[i])*sin(phi - varphi[i]) + cos(varphi[i])*(1/2*(phi - varphi[i])*sin(phi - varphi[i])) + sin(varphi[i])*(-1/2*sin(phi - varphi[i])) + 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n))"
        suggestion: "eta_thetaQ = R^3/D_0*(1/2*phi*sin(phi) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*(sin(varphi[i])*sin(phi - varphi[i]) + cos(varphi[i])*(1/2*(phi - varphi[i])*sin(phi - varphi[i])) + sin(varphi[i])*(-1/2*sin(phi - varphi[i]) + 1/2*(phi - varphi[i])*cos(phi - varphi[i]))), i, 1, n))"
      - row: "eta_thetaN"
        printed: "eta_thetaN = R^3/D_0*((-1/2*sin(phi) + 1/2*phi*cos(phi)) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*((cos(varphi[i]) - 1)*sin(phi - varphi[i]) - sin(varphi[i])*(-1/2*(phi - varphi[i])*sin(phi - varphi[i])) + cos(varphi[i])*(-1/2*sin(phi - varphi[i]) + 1/2*(phi - varphi[i])*cos(phi - varphi[i]))), i, 1, n))"
        suggestion: "eta_thetaN = R^3/D_0*((-1/2*sin(phi) + 1/2*phi*cos(phi)) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*((cos(varphi[i]) - 1)*sin(phi - varphi[i]) - sin(varphi[i])*(1/2*(phi - varphi[i])*sin(phi - varphi[i])) + cos(varphi[i])*(-1/2*sin(phi - varphi[i]) + 1/2*(phi - varphi[i])*cos(phi - varphi[i]))), i, 1, n))"
  - kind: equation
    item: eq2.15
    reading: possibly extraction
    changes_conclusion: false
    comment: >-
      In W, the Q0 term's bracket [−cos(φ − φ_i)] lacks its leading 1; in u, the N0 term has sin φ
      for sin φ_i. Eqs. (2.17.1) and (2.18.1) have both right, and our text of (2.15) is damaged (a
      brace is never closed), so both may have been lost in extraction.
    mismatches:
      - row: "W"
        printed: "W = W_0*cos(phi) + R*theta_0*sin(phi) + u_0*sin(phi) + R^2*M_0/D_0*((1 - cos(phi)) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*(1 - cos(phi - varphi[i])), i, 1, n)) + R^3*Q_0/D_0*((1/2*sin(phi) - 1/2*phi*cos(phi)) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*(-cos(phi - varphi[i])), i, 1, n) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*cos(varphi[i])*(1/2*sin(phi - varphi[i]) - 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*(-1 + cos(phi - varphi[i]) + 1/2*(phi - varphi[i])*sin(phi - varphi[i])), i, 1, n)) + R^3*N_0/D_0*((-1 + cos(phi) + 1/2*phi*sin(phi)) - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*(1 - cos(varphi[i]))*(1 - cos(phi - varphi[i])), i, 1, n) - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*(1/2*sin(phi - varphi[i]) - 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*cos(varphi[i])*(-1 + cos(phi - varphi[i]) + 1/2*(phi - varphi[i])*sin(phi - varphi[i])), i, 1, n)) + W_q"
        suggestion: "W = W_0*cos(phi) + R*theta_0*sin(phi) + u_0*sin(phi) + R^2*M_0/D_0*((1 - cos(phi)) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*(1 - cos(phi - varphi[i])), i, 1, n)) + R^3*Q_0/D_0*((1/2*sin(phi) - 1/2*phi*cos(phi)) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*(1 -cos(phi - varphi[i])), i, 1, n) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*cos(varphi[i])*(1/2*sin(phi - varphi[i]) - 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*(-1 + cos(phi - varphi[i]) + 1/2*(phi - varphi[i])*sin(phi - varphi[i])), i, 1, n)) + R^3*N_0/D_0*((-1 + cos(phi) + 1/2*phi*sin(phi)) - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*(1 - cos(varphi[i]))*(1 - cos(phi - varphi[i])), i, 1, n) - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*(1/2*sin(phi - varphi[i]) - 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*cos(varphi[i])*(-1 + cos(phi - varphi[i]) + 1/2*(phi - varphi[i])*sin(phi - varphi[i])), i, 1, n)) + W_q"
      - row: "u"
        printed: "u = -W_0*sin(phi) - R*theta_0*(1 - cos(phi)) + u_0*cos(phi) - R^2*M_0/D_0*((phi - sin(phi)) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*((phi - varphi[i]) - sin(phi - varphi[i])), i, 1, n)) + R^3*Q_0/D_0*((-1 + cos(phi) + 1/2*phi*sin(phi)) - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*((phi - varphi[i]) - sin(phi - varphi[i])), i, 1, n) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*cos(varphi[i])*(-1 + cos(phi - varphi[i]) + 1/2*(phi - varphi[i])*sin(phi - varphi[i])), i, 1, n) - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*(-(phi - varphi[i]) + 3/2*sin(phi - varphi[i]) - 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n)) + R^3*N_0/D_0*((phi - 3/2*sin(phi) + 1/2*phi*cos(phi)) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*(1 - cos(varphi[i]))*((phi - varphi[i]) - sin(phi - varphi[i])), i, 1, n) - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(phi)*(-1 + cos(phi - varphi[i]) + 1/2*(phi - varphi[i])*sin(phi - varphi[i])), i, 1, n) - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*cos(varphi[i])*(-(phi - varphi[i]) + 3/2*sin(phi - varphi[i]) - 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n)) + u_q"
        suggestion: "u = -W_0*sin(phi) - R*theta_0*(1 - cos(phi)) + u_0*cos(phi) - R^2*M_0/D_0*((phi - sin(phi)) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*((phi - varphi[i]) - sin(phi - varphi[i])), i, 1, n)) + R^3*Q_0/D_0*((-1 + cos(phi) + 1/2*phi*sin(phi)) - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*((phi - varphi[i]) - sin(phi - varphi[i])), i, 1, n) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*cos(varphi[i])*(-1 + cos(phi - varphi[i]) + 1/2*(phi - varphi[i])*sin(phi - varphi[i])), i, 1, n) - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*(-(phi - varphi[i]) + 3/2*sin(phi - varphi[i]) - 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n)) + R^3*N_0/D_0*((phi - 3/2*sin(phi) + 1/2*phi*cos(phi)) + sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*(1 - cos(varphi[i]))*((phi - varphi[i]) - sin(phi - varphi[i])), i, 1, n) - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*sin(varphi[i])*(-1 + cos(phi - varphi[i]) + 1/2*(phi - varphi[i])*sin(phi - varphi[i])), i, 1, n) - sum(H(phi - varphi[i])*(delta[i] - delta[i-1])*cos(varphi[i])*(-(phi - varphi[i]) + 3/2*sin(phi - varphi[i]) - 1/2*(phi - varphi[i])*cos(phi - varphi[i])), i, 1, n)) + u_q"
  - kind: equation
    item: eq2.11
    reading: possibly extraction
    changes_conclusion: false
    comment: >-
      D_i − 1 stands for D_(i−1), the stiffness before the step, as in Eqs. (2.12) and (2.13). The
      subscript was very likely split in extraction.
    mismatches:
      - printed: "M(varphi[i]) = (D[i] - 1)/R^2*at(d(W_left, phi, 2) + W_left, phi, varphi[i]) = D[i]/R^2*at(d(W_right, phi, 2) + W_right, phi, varphi[i])"
        suggestion: "M(varphi[i]) = D[i - 1]/R^2*at(d(W_left, phi, 2) + W_left, phi, varphi[i]) = D[i]/R^2*at(d(W_right, phi, 2) + W_right, phi, varphi[i])"
