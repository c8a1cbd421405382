# The equations of the bundled paper tube_bending, checked with no Python:
#   corrigenda run examples/tube_bending
format: 1
id: tube_bending_yaml
title: Bending of a cylindrical tube on an elastic foundation, from its equations alone
authors: [Ma Weili, Shen Liulei, Song Dianyi, Li Xianfang]
citation: Article number 1001-2486(2022)02-203-08
transcription: Model-transcribed from extracted text without images.

symbols:
  x: {unit: m, range: [0, L]}
  F: {unit: m, of: [x]}
  w: {unit: m, of: [x]}
  psi: {unit: rad, of: [x]}
  M: {unit: N m, of: [x]}
  Q: {unit: N, of: [x]}
  f: {unit: m, of: [y, z]}
  v: {unit: m, of: []}
  R_i: {unit: m, range: [0, R_o]}
  y: m
  z: m
  r: m
  L: m
  R_o: m
  u: m
  w_r: m
  A: m^2
  A_f: m^2
  I: m^4
  I_f: m^4
  lambda: 1/m
  lambda_1: 1/m
  lambda_2: 1/m
  lambda_3: 1/m
  m: 1/m
  n: 1/m
  theta: 1
  nu: 1
  epsilon_xx: 1
  gamma_xz: 1
  gamma_xr: 1
  E: Pa
  G: Pa
  sigma_xx: Pa
  tau_xy: Pa
  tau_xz: Pa
  tau_xr: Pa
  K: N/m^2
  q: N/m
  P: N

equations:
  # What the paper uses without a number.
  strain:
    label: the definition of strain
    printed: epsilon_xx = d(u, x)
    unchecked: Definition.
  hooke:
    label: Hooke's law
    unchecked: Premise.
    parts:
      xx: {printed: sigma_xx = E*epsilon_xx}
      xy: {printed: "tau_xy = G*d(u, y)"}
      xz: {printed: tau_xz = G*gamma_xz}
      xr: {printed: tau_xr = G*gamma_xr}
  shear-area:
    label: the shear area
    note: From (12), as an integral around the two surfaces.
    printed: A_f = 2*A/3
    given: [eq1, eq14, eq31, "A_f = integral(at(f*z, r, R_i, R_o), theta, 0, 2*pi)"]
  roots:
    label: the characteristic equation
    printed: E*I*lambda^4 - K*E*I_f/(G*A_f)*lambda^2 + K = 0
    unchecked: That of (19).
  stiff:
    label: the bound for a stiff foundation
    printed: K > 4*I*G^2*A_f^2/(E*I_f^2)
    unchecked: Condition.
  critical:
    label: the critical stiffness
    printed: K = 4*I*G^2*A_f^2/(E*I_f^2)
    unchecked: Condition.
  soft:
    label: the bound for a soft foundation
    printed: K < 4*I*G^2*A_f^2/(E*I_f^2)
    unchecked: Condition.

  # Eqs (29) and (30) have no givens, and get the test of dimensions alone.
  eq1:
    latex: 'y = r \cos \theta, \quad z = r \sin \theta'
    unchecked: Definition.
  eq2:
    latex: 'w_r = v \cos \theta + w \sin \theta'
    unchecked: Premise.
  eq4:
    latex: >-
      \gamma_{xr} = \frac{\partial w_r}{\partial x} + \frac{\partial u}{\partial r} = \frac{1}{r}
      \left[ z \left( \frac{\partial w}{\partial x} + \frac{\partial u}{\partial z} \right) + y
      \frac{\partial u}{\partial y} \right]
    given: [eq1, eq2, eq5]
  eq5:
    latex: >-
      u(x, z) = -z \frac{\partial w}{\partial x} + f(y, z) \left[ \psi(x) + \frac{\partial
      w}{\partial x} \right]
    unchecked: Premise.
  eq6:
    latex: >-
      \varepsilon_{xx} = -z \frac{\partial^2 w}{\partial x^2} + f(y, z) \left( \frac{\partial
      \psi}{\partial x} + \frac{\partial^2 w}{\partial x^2} \right)
    given: [eq5, strain]
  eq7:
    latex: >-
      \gamma_{xz} = \frac{\partial u}{\partial z} + \frac{\partial w}{\partial x} = \frac{\partial
      f}{\partial z} \left( \psi + \frac{\partial w}{\partial x} \right)
    given: [eq5]
  eq8:
    latex: >-
      \gamma_{xz} = \left( \frac{\partial f}{\partial y} \cos \theta + \frac{\partial f}{\partial z}
      \sin \theta \right) \left( \psi + \frac{\partial w}{\partial x} \right)
    given: [eq1, eq4, eq5, eq7, eq2]
    correction: gamma_xr = (d(f, y)*cos(theta) + d(f, z)*sin(theta))*(psi + d(w, x))
  eq9:
    latex: >-
      M = -EI \frac{\partial^2 w}{\partial x^2} + EI_f \left( \frac{\partial \psi}{\partial x} +
      \frac{\partial^2 w}{\partial x^2} \right)
    unchecked: Premise.
  eq10:
    latex: 'Q = GA_f \left( \psi + \frac{\partial w}{\partial x} \right)'
    unchecked: Premise.
  eq13:
    latex: 'I = \frac{1}{4} \pi (R_o^4 - R_i^4)'
    given: ['I = integral(pi*r^3, r, R_i, R_o)']
  eq14:
    latex: 'A = \pi (R_o^2 - R_i^2)'
    given: ['A = integral(2*pi*r, r, R_i, R_o)']
  eq15:
    latex: '\frac{\partial Q}{\partial x} - Kw = -q'
    unchecked: Premise.
  eq16:
    latex: '\frac{\partial M}{\partial x} - Q = 0'
    unchecked: Premise.
  eq17:
    latex: >-
      GA_f \left( \frac{\partial \psi}{\partial x} + \frac{\partial^2 w}{\partial x^2} \right) - Kw
      = -q
    given: [eq10, eq15]
  eq18:
    latex: >-
      EI \frac{\partial^3 w}{\partial x^3} - EI_f \left( \frac{\partial^2 \psi}{\partial x^2} +
      \frac{\partial^3 w}{\partial x^3} \right) + GA_f \left( \psi + \frac{\partial w}{\partial x}
      \right) = 0
    given: [eq9, eq10, eq16]
  eq19:
    latex: >-
      EI \frac{\partial^4 F}{\partial x^4} - K \frac{EI_f}{GA_f} \frac{\partial^2 F}{\partial x^2} +
      KF = q
    given: [eq17, eq20, eq21]
  eq20:
    latex: >-
      \psi = -\frac{\partial F}{\partial x} - \frac{E(I - I_f)}{GA_f} \frac{\partial^3 F}{\partial
      x^3}
    unchecked: Premise.
  eq21:
    latex: 'w = F - \frac{EI_f}{GA_f} \frac{\partial^2 F}{\partial x^2}'
    unchecked: Premise.
  eq22:
    latex: 'F(x) = \frac{q}{24EI} x^4 + A_1 x^3 + A_2 x^2 + A_3 x + A_4'
    symbols: {A_1: 1/m^2, A_2: 1/m, A_3: 1, A_4: m}
    given: [eq19, K = 0]
  eq23:
    latex: >-
      F(x) = A_1 \cosh(\lambda_1 x) + A_2 \sinh(\lambda_1 x) + A_3 \cosh(\lambda_2 x) + A_4
      \sinh(\lambda_2 x) + \frac{q}{K}
    symbols: {A_1: m, A_2: m, A_3: m, A_4: m}
    given: [eq19, eq26, eq27, stiff]
  eq24:
    latex: >-
      F(x) = (A_1 + A_2 x) \cosh(\lambda_3 x) + (A_3 + A_4 x) \cdot \sinh(\lambda_3 x) + \frac{q}{K}
    symbols: {A_1: m, A_2: 1, A_3: m, A_4: 1}
    given: [eq19, eq28, critical]
  eq25:
    latex: >-
      F(x) = e^{mx} [A_1 \cos(nx) + A_2 \sin(nx)] + e^{-mx} \cdot [A_3 \cos(nx) + A_4 \sin(nx)] +
      \frac{q}{K}
    symbols: {A_1: m, A_2: m, A_3: m, A_4: m}
    given: [eq19, eq29, eq30, soft]
  eq26:
    latex: >-
      \lambda_1 = \sqrt{\frac{1}{2} \left[ \frac{KI_f}{GA_f} + \sqrt{\left( \frac{KI_f}{GA_f}
      \right)^2 - \frac{4K}{EI}} \right]}
    given: [roots, lambda = lambda_1, stiff]
    correction: lambda_1 = sqrt(1/2*(K*I_f/(G*A_f*I) + sqrt((K*I_f/(G*A_f*I))^2 - 4*K/(E*I))))
  eq27:
    latex: >-
      \lambda_2 = \sqrt{\frac{1}{2} \left[ \frac{KI_f}{GA_f} - \sqrt{\left( \frac{KI_f}{GA_f}
      \right)^2 - \frac{4K}{EI}} \right]}
    given: [roots, lambda = lambda_2, stiff]
    correction: lambda_2 = sqrt(1/2*(K*I_f/(G*A_f*I) - sqrt((K*I_f/(G*A_f*I))^2 - 4*K/(E*I))))
  eq28:
    latex: '\lambda_3 = \sqrt{\frac{KI_f}{2GA_f}}'
    given: [roots, lambda = lambda_3, critical]
  eq29:
    latex: >-
      m = \sqrt{\frac{4K}{EI}} \cos \left[ \frac{1}{2} \arctan \left( \frac{4G^2 I_f^2}{EKI_f^2} - 1
      \right) \right]
  eq30:
    latex: >-
      n = \sqrt{\frac{4K}{EI}} \sin \left[ \frac{1}{2} \arctan \left( \frac{4G^2 I_f^2}{EKI_f^2} - 1
      \right) \right]
  eq31:
    latex: >-
      f(y, z) = z \left[ 1 + \frac{3R_i^2 R_o^2 - (y^2 + z^2)^2}{3(R_i^2 + R_o^2)(y^2 + z^2)}
      \right]
    unchecked: Premise.
  eq32:
    latex: 'w(0) = \psi(0) = M(L) = Q(L) = 0'
    unchecked: Premise.
  eq33:
    latex: 'w(0) = M(0) = w(L) = M(L) = 0'
    unchecked: Premise.
  eq34:
    latex: 'F(x) = \frac{q}{24EI} (x^4 - 2Lx^3 + L^3x)'
    given: [eq22, eq33, eq9, eq20, eq21]
  eq35:
    latex: >-
      u = -\frac{qz}{24EI} \left( 4x^3 - 6Lx^2 - 24 \frac{EI_f}{GA_f} x + L^3 + 12 \frac{EI_f
      L}{GA_f} \right) - \frac{3qz}{4GA} (2x - L) \left[ 1 + \frac{3R_i^2 R_o^2 - (y^2 +
      z^2)^2}{3(R_i^2 + R_o^2)(y^2 + z^2)} \right]
    given: [eq5, eq31, eq36, eq37, shear-area]
  eq36:
    latex: >-
      w = \frac{qx}{24EI} \left( x^3 - 2Lx^2 - \frac{12EI_f}{GA_f} x + L^3 + \frac{12EI_f L}{GA_f}
      \right)
    given: [eq34, eq21]
  eq37:
    latex: >-
      \psi = \frac{q}{24EI} \left[ -4x^3 + 6Lx^2 - L^3 - \frac{12E(I - I_f)}{GA_f} (2x - L) \right]
    given: [eq34, eq20]
  eq38:
    latex: >-
      \sigma_{xx} = -Eq \left\{ \frac{z}{2EI} \left( x^2 - Lx - 2 \frac{EI_f}{GA_f} \right) +
      \frac{1}{GA_f} \cdot \left[ 1 + \frac{3R_i^2 R_o^2 - (y^2 + z^2)^2}{3(R_i^2 + R_o^2)(y^2 +
      z^2)} \right] \right\}
    given: [hooke/xx, eq6, eq31, eq36, eq37]
  eq39:
    latex: >-
      \tau_{xy} = \frac{3qyz}{2A} (2x - L) \frac{3R_i^2 R_o^2 + (y^2 + z^2)^2}{3(R_i^2 + R_o^2)(y^2
      + z^2)} \left( \frac{\partial w}{\partial x} + \psi \right)
    given: [hooke/xy, eq5, eq31, eq36, eq37, shear-area]
  eq40:
    latex: >-
      \tau_{xz} = \frac{3q(L - 2x)}{4A} \left[ 1 + \frac{3R_i^2 R_o^2 (y^2 - z^2) - (y^2 + 3z^2)(y^2
      + z^2)^2}{3(R_i^2 + R_o^2)(y^2 + z^2)} \right]
    given: [hooke/xz, eq7, eq5, eq31, eq36, eq37, shear-area]
  eq41:
    latex: >-
      \tau_{xr} = \frac{3qz}{4rA} (L - 2x) \left[ 1 - \frac{R_i^2 R_o^2 + (y^2 + z^2)^2}{(R_i^2 +
      R_o^2)(y^2 + z^2)} \right]
    given: [hooke/xr, eq8, eq31, eq1, eq36, eq37, shear-area]
  eq42:
    latex: >-
      F(x) = \frac{q}{24EI} [x^4 - 4Lx^3 + 6L^2x^2 + 36 \frac{E(I - I_f)}{GA} Lx + 18 \frac{EI_f
      L^2}{GA}]
    given: [eq22, eq32, eq9, eq10, eq20, eq21, shear-area]
  eq43:
    latex: >-
      u = -\frac{qz}{6EI} \left[ (x^3 - 3Lx^2 + 3L^2x) + 9 \frac{E(I - I_f)}{GA} x \right] +
      \frac{qz}{2GA} \frac{3R_i^2 R_o^2 - (y^2 + z^2)^2}{(R_i^2 + R_o^2)(y^2 + z^2)} (L - x)
    given: [eq5, eq31, eq44, eq45, shear-area]
  eq44:
    latex: 'w = \frac{q}{24EI} [x^4 - 4Lx^3 + 6L^2x^2 + \frac{18E}{GA} x(2LI - I_f x)]'
    given: [eq42, eq21, shear-area]
  eq45:
    latex: '\psi = -\frac{q}{6EI} \left( x^3 - 3Lx^2 + 3L^2x + 9 \frac{E(I - I_f)}{GA} x \right)'
    given: [eq42, eq20, shear-area]
  eq46:
    latex: >-
      \sigma_{xx} = -\frac{qz}{2I} \left[ x^2 - 2Lx + L^2 + \frac{3E(I - I_f)}{GA} - \frac{3R_i^2
      R_o^2 - (y^2 + z^2)^2}{3(R_i^2 + R_o^2)(y^2 + z^2)} \left( L^2 + \frac{3EI}{GA} \right)
      \right]
    given: [hooke/xx, eq6, eq31, eq44, eq45, shear-area]
  eq47:
    latex: >-
      \tau_{xy} = -\frac{qyz(L - x)}{A} \frac{3R_i^2 R_o^2 + (y^2 + z^2)^2}{(R_i^2 + R_o^2)(y^2 +
      z^2)^2}
    given: [hooke/xy, eq5, eq31, eq44, eq45, shear-area]
  eq48:
    latex: >-
      \tau_{xz} = \frac{3q(L - x)}{2A} \left[ 1 + \frac{3R_i^2 R_o^2 (y^2 - z^2)}{3(R_i^2 +
      R_o^2)(y^2 + z^2)^2} - \frac{(y^2 + 3z^2)(y^2 + z^2)^2}{3(R_i^2 + R_o^2)(y^2 + z^2)^2} \right]
    given: [hooke/xz, eq7, eq5, eq31, eq44, eq45, shear-area]
  eq49:
    latex: >-
      \tau_{xr} = \frac{3qz(L - x)}{2A \sqrt{(y^2 + z^2)}} \left[ 1 - \frac{R_i^2 R_o^2 + (y^2 +
      z^2)^2}{(R_i^2 + R_o^2)(y^2 + z^2)} \right]
    given: [hooke/xr, eq8, eq31, eq1, eq44, eq45, shear-area]
  eq50:
    latex: 'w(0) = \psi(0) = M(L) = 0, \quad Q(L) = P'
    unchecked: Premise.
  eq51:
    latex: >-
      F(x) = -\frac{P}{6EI}x^3 + \frac{PL}{2EI}x^2 + \frac{3P(I - I_f)}{2GAI}x + \frac{3PLI_f}{2GAI}
    given: [eq22, eq50, eq9, eq10, eq20, eq21, shear-area, q = 0]
  eq52:
    latex: >-
      u = z \left[ \frac{P}{2EI}x^2 - \frac{PL}{EI}x + P \frac{3R_i^2 R_o^2 - (y^2 +
      z^2)^2}{2GA(R_i^2 + R_o^2)(y^2 + z^2)} \right]
    given: [eq5, eq31, eq53, eq54, shear-area]
  eq53:
    latex: 'w = -\frac{P}{6EI}x^3 + \frac{PL}{2EI}x^2 + \frac{3P}{2GA}x'
    given: [eq51, eq21, shear-area]
  eq54:
    latex: '\psi = \frac{P}{2EI}x^2 + \frac{PL}{EI}x'
    given: [eq51, eq20, shear-area]
  eq55:
    latex: '\sigma_{xx} = -\frac{Pz(L-x)}{I}'
    given: [hooke/xx, eq6, eq31, eq53, eq54, shear-area]
  eq56:
    latex: >-
      \tau_{xy} = -\frac{3Pyz}{2A} \frac{6R_i^2 R_o^2 + 2(y^2 + z^2)^2}{3(R_i^2 + R_o^2)(y^2 +
      z^2)^2}
    given: [hooke/xy, eq5, eq31, eq53, eq54, shear-area]
  eq57:
    latex: >-
      \tau_{xz} = \frac{3P}{2A} \left[ 1 + \frac{3R_i^2 R_o^2 (y^2 - z^2)}{3(R_i^2 + R_o^2)(y^2 +
      z^2)^2} - \frac{(y^2 + 3z^2)(y^2 + z^2)^2}{3(R_i^2 + R_o^2)(y^2 + z^2)^2} \right]
    given: [hooke/xz, eq7, eq5, eq31, eq53, eq54, shear-area]
  eq58:
    latex: >-
      \tau_{xr} = \frac{3Pz}{2Ar} \left[ 1 - \frac{R_i^2 R_o^2 + (y^2 + z^2)^2}{(R_i^2 + R_o^2)(y^2
      + z^2)} \right]
    given: [hooke/xr, eq8, eq31, eq1, eq53, eq54, shear-area]
  eq59:
    latex: >-
      \sigma_{xx} = \frac{Mz}{I} + \frac{4(1+\nu)qz}{9A} \left( 1 - \frac{2z^2}{R_o^2} \right)
    unchecked: Quoted from another paper.
  eq60:
    latex: 'G = \frac{E}{2(1+\nu)}'
    unchecked: A textbook result.
