<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="padecert">
  <testsuite name="coefficients" tests="16" failures="0" errors="0" skipped="5">
    <testcase classname="coefficients" name="eq:subdiag-coefficients"><skipped message="definition"/></testcase>
    <testcase classname="coefficients" name="eq:eta-def"><skipped message="definition"/></testcase>
    <testcase classname="coefficients" name="eq:eta-def/positive"><system-out>proved</system-out></testcase>
    <testcase classname="coefficients" name="eq:theta-vartheta-eta/vartheta"><system-out>proved</system-out></testcase>
    <testcase classname="coefficients" name="eq:theta-vartheta-eta/theta"><system-out>proved</system-out></testcase>
    <testcase classname="coefficients" name="eq:theta-vartheta-eta"><system-out>proved</system-out></testcase>
    <testcase classname="coefficients" name="eq:alpha-subdiag"><system-out>proved</system-out></testcase>
    <testcase classname="coefficients" name="eq:eta-rational"><skipped message="definition"/></testcase>
    <testcase classname="coefficients" name="eq:theta-rational"><skipped message="definition"/></testcase>
    <testcase classname="coefficients" name="eq:alpha-rational"><system-out>proved</system-out></testcase>
    <testcase classname="coefficients" name="eq:alpha-rational/any-s"><system-out>proved</system-out></testcase>
    <testcase classname="coefficients" name="eq:gamma-rational"><skipped message="definition"/></testcase>
    <testcase classname="coefficients" name="eq:eta-rational/agrees"><system-out>proved</system-out></testcase>
    <testcase classname="coefficients" name="eq:theta-rational/agrees"><system-out>proved</system-out></testcase>
    <testcase classname="coefficients" name="eq:alpha-rational/agrees"><system-out>proved</system-out></testcase>
    <testcase classname="coefficients" name="eq:gamma-rational/agrees"><system-out>proved</system-out></testcase>
  </testsuite>
  <testsuite name="general_energy" tests="27" failures="0" errors="0" skipped="8">
    <testcase classname="general_energy" name="eq:linear-system"><skipped message="definition"/></testcase>
    <testcase classname="general_energy" name="eq:semi-inner-product"><skipped message="definition"/></testcase>
    <testcase classname="general_energy" name="eq:continuous-energy/rate"><system-out>proved</system-out></testcase>
    <testcase classname="general_energy" name="eq:continuous-energy/sign"><system-out>proved</system-out></testcase>
    <testcase classname="general_energy" name="eq:continuous-energy"><system-out>proved</system-out></testcase>
    <testcase classname="general_energy" name="eq:rational-stability"><skipped message="definition"/></testcase>
    <testcase classname="general_energy" name="eq:rk-discrete"><skipped message="definition"/></testcase>
    <testcase classname="general_energy" name="eq:alpha-def"><skipped message="definition"/></testcase>
    <testcase classname="general_energy" name="eq:beta-def"><skipped message="definition"/></testcase>
    <testcase classname="general_energy" name="eq:gamma-def"><skipped message="definition"/></testcase>
    <testcase classname="general_energy" name="eq:alpha-bilinear-generating"><system-out>proved</system-out></testcase>
    <testcase classname="general_energy" name="eq:pq-minus-specialization"><system-out>proved</system-out></testcase>
    <testcase classname="general_energy" name="eq:raw-energy"><system-out>proved</system-out></testcase>
    <testcase classname="general_energy" name="eq:discrete-ibp"><system-out>proved</system-out></testcase>
    <testcase classname="general_energy" name="eq:gamma-def/border"><system-out>proved</system-out></testcase>
    <testcase classname="general_energy" name="eq:gamma-def/symmetric"><system-out>proved</system-out></testcase>
    <testcase classname="general_energy" name="lem:quoted-general-energy/coefficients"><system-out>proved</system-out></testcase>
    <testcase classname="general_energy" name="lem:quoted-general-energy/border-rows"><system-out>proved</system-out></testcase>
    <testcase classname="general_energy" name="lem:quoted-general-energy/row"><system-out>proved</system-out></testcase>
    <testcase classname="general_energy" name="lem:quoted-general-energy/generating"><system-out>proved</system-out></testcase>
    <testcase classname="general_energy" name="eq:discrete-energy-general"><system-out>proved</system-out></testcase>
    <testcase classname="general_energy" name="lem:quoted-general-energy"><system-out>proved</system-out></testcase>
    <testcase classname="general_energy" name="eq:general-cholesky"><skipped message="definition"/></testcase>
    <testcase classname="general_energy" name="eq:factorized-energy-term"><system-out>proved</system-out></testcase>
    <testcase classname="general_energy" name="lem:quoted-factorization"><system-out>proved</system-out></testcase>
    <testcase classname="general_energy" name="eq:general-cholesky/symmetric"><system-out>proved</system-out></testcase>
    <testcase classname="general_energy" name="lem:quoted-factorization/with-remainder"><system-out>proved</system-out></testcase>
  </testsuite>
  <testsuite name="pochhammer" tests="4" failures="0" errors="0" skipped="0">
    <testcase classname="pochhammer" name="eq:pochhammer-shift"><system-out>proved</system-out></testcase>
    <testcase classname="pochhammer" name="eq:pochhammer-duplication"><system-out>proved</system-out></testcase>
    <testcase classname="pochhammer" name="eq:pochhammer-ratio"><system-out>proved</system-out></testcase>
    <testcase classname="pochhammer" name="lem:pochhammer-basic"><system-out>proved</system-out></testcase>
  </testsuite>
  <testsuite name="telescoping" tests="65" failures="0" errors="0" skipped="20">
    <testcase classname="telescoping" name="eq:H1"><skipped message="definition"/></testcase>
    <testcase classname="telescoping" name="eq:C11"><skipped message="definition"/></testcase>
    <testcase classname="telescoping" name="eq:C21"><skipped message="definition"/></testcase>
    <testcase classname="telescoping" name="eq:C31"><skipped message="definition"/></testcase>
    <testcase classname="telescoping" name="eq:PsiPhi1"><skipped message="definition"/></testcase>
    <testcase classname="telescoping" name="lem:telescoping-certificates/ratio-1"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:appendix-polynomial-identity/type-1"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:C-polynomial-identity/type-1"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:telescoping-certificate/type-1"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="lem:telescoping-certificates/start-1"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="lem:telescoping-certificates/end-1"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="lem:telescoping-certificates/finite-1"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:Psi-sum-one/any-s-1"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:Psi-sum-one/type-1"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="lem:telescoping-certificates/type-1"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:H2"><skipped message="definition"/></testcase>
    <testcase classname="telescoping" name="eq:C12"><skipped message="definition"/></testcase>
    <testcase classname="telescoping" name="eq:C22"><skipped message="definition"/></testcase>
    <testcase classname="telescoping" name="eq:C32"><skipped message="definition"/></testcase>
    <testcase classname="telescoping" name="eq:PsiPhi2"><skipped message="definition"/></testcase>
    <testcase classname="telescoping" name="lem:telescoping-certificates/ratio-2"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:appendix-polynomial-identity/type-2"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:C-polynomial-identity/type-2"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:telescoping-certificate/type-2"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="lem:telescoping-certificates/start-2"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="lem:telescoping-certificates/end-2"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="lem:telescoping-certificates/finite-2"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:Psi-sum-one/any-s-2"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:Psi-sum-one/type-2"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="lem:telescoping-certificates/type-2"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:H3"><skipped message="definition"/></testcase>
    <testcase classname="telescoping" name="eq:C13"><skipped message="definition"/></testcase>
    <testcase classname="telescoping" name="eq:C23"><skipped message="definition"/></testcase>
    <testcase classname="telescoping" name="eq:C33"><skipped message="definition"/></testcase>
    <testcase classname="telescoping" name="eq:PsiPhi3"><skipped message="definition"/></testcase>
    <testcase classname="telescoping" name="lem:telescoping-certificates/ratio-3"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:appendix-polynomial-identity/type-3"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:C-polynomial-identity/type-3"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:telescoping-certificate/type-3"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="lem:telescoping-certificates/start-3"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="lem:telescoping-certificates/end-3"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="lem:telescoping-certificates/finite-3"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:Psi-sum-one/any-s-3"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:Psi-sum-one/type-3"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="lem:telescoping-certificates/type-3"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:H4"><skipped message="definition"/></testcase>
    <testcase classname="telescoping" name="eq:C14"><skipped message="definition"/></testcase>
    <testcase classname="telescoping" name="eq:C24"><skipped message="definition"/></testcase>
    <testcase classname="telescoping" name="eq:C34"><skipped message="definition"/></testcase>
    <testcase classname="telescoping" name="eq:PsiPhi4"><skipped message="definition"/></testcase>
    <testcase classname="telescoping" name="lem:telescoping-certificates/ratio-4"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:appendix-polynomial-identity/type-4"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:C-polynomial-identity/type-4"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:telescoping-certificate/type-4"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="lem:telescoping-certificates/start-4"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="lem:telescoping-certificates/end-4"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="lem:telescoping-certificates/finite-4"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:Psi-sum-one/any-s-4"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:Psi-sum-one/type-4"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="lem:telescoping-certificates/type-4"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:appendix-polynomial-identity"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:C-polynomial-identity"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:telescoping-certificate"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="eq:Psi-sum-one"><system-out>proved</system-out></testcase>
    <testcase classname="telescoping" name="lem:telescoping-certificates"><system-out>proved</system-out></testcase>
  </testsuite>
  <testsuite name="nu_mu_appendix" tests="37" failures="0" errors="0" skipped="0">
    <testcase classname="nu_mu_appendix" name="eq:dk-def/root"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:app-oe-start-short"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:app-oe-block1"><system-out>erratum at s = 1/3, i = 1, j = 1: left = 9/4*(-1/3)!, right = -9/4*(-1/3)!</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:app-oe-block1/factor"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:app-oe-block1/corrected"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:app-oe-block2"><system-out>erratum at i = 1, j = 1: left = 1, right = -1/2</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:app-oe-block2/factor"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:app-oe-block2/corrected"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:nu-mu-oe/eta"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:nu-mu-oe/generic"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:app-eo-start-short"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:app-eo-block1"><system-out>erratum at s = 1/3, i = 1, j = 2: left = -27/20*(-1/3)!, right = 27/20*(-1/3)!</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:app-eo-block1/factor"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:app-eo-block1/corrected"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:app-eo-block2"><system-out>erratum at i = 1, j = 2: left = 1/6, right = -1/12</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:app-eo-block2/factor"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:app-eo-block2/corrected"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:nu-mu-eo/eta"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:nu-mu-eo/generic"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:nu-mu-ee/generic"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:nu-mu-ee/first-factor"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:nu-mu-oo/generic"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:nu-mu-oe/block-product"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:nu-mu-oe/from-printed-blocks"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:nu-mu-eo/block-product"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:nu-mu-eo/from-printed-blocks"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="app:nu-mu-verification/errata"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:app-oe-start-short/any-s"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:app-oe-block1/any-s"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:eta-rational/any-s"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:nu-mu-oe/any-s"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:app-eo-start-short/any-s"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:app-eo-block1/any-s"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:nu-mu-eo/any-s"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:nu-mu-ee/any-s"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:nu-mu-ee/first-factor-any-s"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu_appendix" name="eq:nu-mu-oo/any-s"><system-out>proved</system-out></testcase>
  </testsuite>
  <testsuite name="product_reductions" tests="13" failures="0" errors="0" skipped="0">
    <testcase classname="product_reductions" name="eq:prod1/first-term"><system-out>proved</system-out></testcase>
    <testcase classname="product_reductions" name="eq:prod1/second-term"><system-out>proved</system-out></testcase>
    <testcase classname="product_reductions" name="eq:prod1"><system-out>proved</system-out></testcase>
    <testcase classname="product_reductions" name="eq:prod2/first-term"><system-out>proved</system-out></testcase>
    <testcase classname="product_reductions" name="eq:prod2/second-term"><system-out>proved</system-out></testcase>
    <testcase classname="product_reductions" name="eq:prod2"><system-out>proved</system-out></testcase>
    <testcase classname="product_reductions" name="eq:prod3/first-term"><system-out>proved</system-out></testcase>
    <testcase classname="product_reductions" name="eq:prod3/second-term"><system-out>proved</system-out></testcase>
    <testcase classname="product_reductions" name="eq:prod3"><system-out>proved</system-out></testcase>
    <testcase classname="product_reductions" name="eq:prod4/first-term"><system-out>proved</system-out></testcase>
    <testcase classname="product_reductions" name="eq:prod4/second-term"><system-out>proved</system-out></testcase>
    <testcase classname="product_reductions" name="eq:prod4"><system-out>proved</system-out></testcase>
    <testcase classname="product_reductions" name="lem:product-reductions"><system-out>proved</system-out></testcase>
  </testsuite>
  <testsuite name="nu_mu" tests="12" failures="0" errors="0" skipped="4">
    <testcase classname="nu_mu" name="eq:nu-oe"><skipped message="definition"/></testcase>
    <testcase classname="nu_mu" name="eq:nu-eo"><skipped message="definition"/></testcase>
    <testcase classname="nu_mu" name="eq:nu-ee"><skipped message="definition"/></testcase>
    <testcase classname="nu_mu" name="eq:nu-oo"><skipped message="definition"/></testcase>
    <testcase classname="nu_mu" name="lem:nu-mu-connection/triangular"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu" name="eq:nu-mu-oe"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu" name="eq:nu-mu-eo"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu" name="eq:nu-mu-ee"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu" name="eq:nu-mu-oo"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu" name="lem:nu-mu-connection"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu" name="eq:nu-mu-relation"><system-out>proved</system-out></testcase>
    <testcase classname="nu_mu" name="lem:nu-mu-connection/triangular-any-s"><system-out>proved</system-out></testcase>
  </testsuite>
  <testsuite name="adjacent" tests="20" failures="0" errors="0" skipped="0">
    <testcase classname="adjacent" name="thm:extended-scalar/finite"><system-out>proved</system-out></testcase>
    <testcase classname="adjacent" name="prop:adjacent/symmetric"><system-out>proved</system-out></testcase>
    <testcase classname="adjacent" name="prop:adjacent/pairs"><system-out>proved</system-out></testcase>
    <testcase classname="adjacent" name="prop:adjacent/paired"><system-out>proved</system-out></testcase>
    <testcase classname="adjacent" name="prop:adjacent/odd-even-sum"><system-out>proved</system-out></testcase>
    <testcase classname="adjacent" name="prop:adjacent/odd-even-factor"><system-out>proved</system-out></testcase>
    <testcase classname="adjacent" name="prop:adjacent/odd-even-theta"><system-out>proved</system-out></testcase>
    <testcase classname="adjacent" name="prop:adjacent/odd-even"><system-out>proved</system-out></testcase>
    <testcase classname="adjacent" name="prop:adjacent/even-even-sum"><system-out>proved</system-out></testcase>
    <testcase classname="adjacent" name="prop:adjacent/even-even-factor"><system-out>proved</system-out></testcase>
    <testcase classname="adjacent" name="prop:adjacent/even-even-theta"><system-out>proved</system-out></testcase>
    <testcase classname="adjacent" name="prop:adjacent/even-even"><system-out>proved</system-out></testcase>
    <testcase classname="adjacent" name="prop:adjacent/odd-odd-sum"><system-out>proved</system-out></testcase>
    <testcase classname="adjacent" name="prop:adjacent/odd-odd-factor"><system-out>proved</system-out></testcase>
    <testcase classname="adjacent" name="prop:adjacent/odd-odd-theta"><system-out>proved</system-out></testcase>
    <testcase classname="adjacent" name="prop:adjacent/odd-odd"><system-out>proved</system-out></testcase>
    <testcase classname="adjacent" name="prop:adjacent/gram"><system-out>proved</system-out></testcase>
    <testcase classname="adjacent" name="prop:adjacent/series"><system-out>proved</system-out></testcase>
    <testcase classname="adjacent" name="eq:adjacent-identity"><system-out>proved</system-out></testcase>
    <testcase classname="adjacent" name="prop:adjacent"><system-out>proved</system-out></testcase>
  </testsuite>
  <testsuite name="extended_scalar" tests="24" failures="0" errors="0" skipped="1">
    <testcase classname="extended_scalar" name="eq:Fpq-def"><skipped message="definition"/></testcase>
    <testcase classname="extended_scalar" name="thm:extended-scalar/corner"><system-out>proved</system-out></testcase>
    <testcase classname="extended_scalar" name="thm:extended-scalar/first-row"><system-out>proved</system-out></testcase>
    <testcase classname="extended_scalar" name="thm:extended-scalar/even-entry"><system-out>proved</system-out></testcase>
    <testcase classname="extended_scalar" name="thm:extended-scalar/even-factor"><system-out>proved</system-out></testcase>
    <testcase classname="extended_scalar" name="thm:extended-scalar/even-alpha"><system-out>proved</system-out></testcase>
    <testcase classname="extended_scalar" name="thm:extended-scalar/odd-entry"><system-out>proved</system-out></testcase>
    <testcase classname="extended_scalar" name="thm:extended-scalar/odd-factor"><system-out>proved</system-out></testcase>
    <testcase classname="extended_scalar" name="thm:extended-scalar/odd-alpha"><system-out>proved</system-out></testcase>
    <testcase classname="extended_scalar" name="thm:extended-scalar/boundary"><system-out>proved</system-out></testcase>
    <testcase classname="extended_scalar" name="thm:extended-scalar/boundary-gamma"><system-out>proved</system-out></testcase>
    <testcase classname="extended_scalar" name="eq:alternating-decomposition"><system-out>proved</system-out></testcase>
    <testcase classname="extended_scalar" name="thm:extended-scalar/step"><system-out>proved</system-out></testcase>
    <testcase classname="extended_scalar" name="thm:extended-scalar/substituted"><system-out>proved</system-out></testcase>
    <testcase classname="extended_scalar" name="thm:extended-scalar/reversed"><system-out>proved</system-out></testcase>
    <testcase classname="extended_scalar" name="thm:extended-scalar/negated"><system-out>proved</system-out></testcase>
    <testcase classname="extended_scalar" name="thm:extended-scalar/last-sum"><system-out>proved</system-out></testcase>
    <testcase classname="extended_scalar" name="thm:extended-scalar/ordered"><system-out>proved</system-out></testcase>
    <testcase classname="extended_scalar" name="thm:extended-scalar/gram"><system-out>proved</system-out></testcase>
    <testcase classname="extended_scalar" name="thm:extended-scalar/series"><system-out>proved</system-out></testcase>
    <testcase classname="extended_scalar" name="eq:scalar-identity-goal"><system-out>proved</system-out></testcase>
    <testcase classname="extended_scalar" name="thm:extended-scalar/vanishing"><system-out>proved</system-out></testcase>
    <testcase classname="extended_scalar" name="thm:extended-scalar"><system-out>proved</system-out></testcase>
    <testcase classname="extended_scalar" name="eq:Fpq-def/any-s"><system-out>proved</system-out></testcase>
  </testsuite>
  <testsuite name="beta_cancellation" tests="26" failures="0" errors="0" skipped="0">
    <testcase classname="beta_cancellation" name="thm:beta/pade"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="thm:beta/matching"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="thm:beta/normalized"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="thm:beta/approximation"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="thm:beta/degree"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="cor:subdiag-denominator-invertible/reflection"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="thm:beta/commutative"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="thm:beta/associative"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="thm:beta/exp-inverse"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="thm:beta/matching-series"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="thm:beta/matching-minus"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="thm:beta/matching-inverted"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="thm:beta/products-agree"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="eq:PPQQ-identity/expansion"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="eq:PPQQ-identity/order"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="eq:PPQQ-identity/leading"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="eq:PPQQ-identity/top-from-Q"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="eq:PPQQ-identity/top"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="eq:PPQQ-identity"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="eq:z2k-coefficient-beta"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="thm:beta/signed-last"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="eq:beta-zero-last"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="thm:beta/semidefinite"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="thm:beta"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="thm:beta/bordered"><system-out>proved</system-out></testcase>
    <testcase classname="beta_cancellation" name="thm:beta/rational"><system-out>proved</system-out></testcase>
  </testsuite>
  <testsuite name="cholesky" tests="17" failures="0" errors="0" skipped="3">
    <testcase classname="cholesky" name="eq:dk-def"><skipped message="definition"/></testcase>
    <testcase classname="cholesky" name="eq:mu-even"><skipped message="definition"/></testcase>
    <testcase classname="cholesky" name="eq:mu-odd"><skipped message="definition"/></testcase>
    <testcase classname="cholesky" name="eq:dk-def/positive"><system-out>proved</system-out></testcase>
    <testcase classname="cholesky" name="eq:mu-even/factorials"><system-out>proved</system-out></testcase>
    <testcase classname="cholesky" name="eq:mu-even/diagonal"><system-out>proved</system-out></testcase>
    <testcase classname="cholesky" name="thm:main-cholesky/products"><system-out>proved</system-out></testcase>
    <testcase classname="cholesky" name="eq:main-cholesky"><system-out>proved</system-out></testcase>
    <testcase classname="cholesky" name="eq:main-cholesky/scalar"><system-out>proved</system-out></testcase>
    <testcase classname="cholesky" name="thm:main-cholesky/quadratic-form"><system-out>proved</system-out></testcase>
    <testcase classname="cholesky" name="thm:main-cholesky/last-entry"><system-out>proved</system-out></testcase>
    <testcase classname="cholesky" name="thm:main-cholesky/definite"><system-out>proved</system-out></testcase>
    <testcase classname="cholesky" name="thm:main-cholesky/upper"><system-out>proved</system-out></testcase>
    <testcase classname="cholesky" name="thm:main-cholesky"><system-out>proved</system-out></testcase>
    <testcase classname="cholesky" name="thm:main-cholesky/example-D"><system-out>proved</system-out></testcase>
    <testcase classname="cholesky" name="thm:main-cholesky/example-U"><system-out>proved</system-out></testcase>
    <testcase classname="cholesky" name="thm:main-cholesky/example"><system-out>proved</system-out></testcase>
  </testsuite>
  <testsuite name="denominator_roots" tests="4" failures="0" errors="0" skipped="1">
    <testcase classname="denominator_roots" name="lem:denominator-invertibility-criterion"><skipped message="assumed"/></testcase>
    <testcase classname="denominator_roots" name="thm:energy-law/polynomial"><system-out>proved</system-out></testcase>
    <testcase classname="denominator_roots" name="cor:subdiag-denominator-invertible/zeros"><system-out>proved</system-out></testcase>
    <testcase classname="denominator_roots" name="cor:subdiag-denominator-invertible"><system-out>proved, assuming lem:denominator-invertibility-criterion</system-out></testcase>
  </testsuite>
  <testsuite name="energy_law" tests="7" failures="0" errors="0" skipped="1">
    <testcase classname="energy_law" name="eq:uk-def"><skipped message="definition"/></testcase>
    <testcase classname="energy_law" name="eq:main-energy-law/norms"><system-out>proved</system-out></testcase>
    <testcase classname="energy_law" name="eq:main-energy-law/seminorms"><system-out>proved</system-out></testcase>
    <testcase classname="energy_law" name="eq:main-energy-law"><system-out>proved, assuming lem:denominator-invertibility-criterion</system-out></testcase>
    <testcase classname="energy_law" name="eq:strong-stability"><system-out>proved, assuming lem:denominator-invertibility-criterion</system-out></testcase>
    <testcase classname="energy_law" name="thm:energy-law"><system-out>proved, assuming lem:denominator-invertibility-criterion</system-out></testcase>
    <testcase classname="energy_law" name="thm:energy-law/skew"><system-out>proved</system-out></testcase>
  </testsuite>
  <testsuite name="experiments" tests="21" failures="0" errors="0" skipped="8">
    <testcase classname="experiments" name="eq:numerical-dissipation"><skipped message="definition"/></testcase>
    <testcase classname="experiments" name="eq:law-dissipation"><system-out>proved, assuming lem:denominator-invertibility-criterion</system-out></testcase>
    <testcase classname="experiments" name="ex:numerical-3by3/data"><skipped message="definition"/></testcase>
    <testcase classname="experiments" name="eq:example-3by3-system"><system-out>proved</system-out></testcase>
    <testcase classname="experiments" name="eq:total-energy-dissipation-error"><system-out>proved</system-out></testcase>
    <testcase classname="experiments" name="tab:subdiag-3by3-errors/printed"><skipped message="definition"/></testcase>
    <testcase classname="experiments" name="tab:subdiag-3by3-errors/roundoff"><skipped message="definition"/></testcase>
    <testcase classname="experiments" name="tab:subdiag-3by3-errors"><system-out>proved</system-out></testcase>
    <testcase classname="experiments" name="eq:L1-L2-def"><skipped message="definition"/></testcase>
    <testcase classname="experiments" name="ex:numerical-p1-convection/data"><skipped message="definition"/></testcase>
    <testcase classname="experiments" name="eq:p1-convection-system"><system-out>proved</system-out></testcase>
    <testcase classname="experiments" name="ex:numerical-p0-dispersion/data"><skipped message="definition"/></testcase>
    <testcase classname="experiments" name="eq:p0-dispersion-system"><system-out>proved</system-out></testcase>
    <testcase classname="experiments" name="fig:subdiag-energy-dissipation/reference"><skipped message="definition"/></testcase>
    <testcase classname="experiments" name="fig:subdiag-energy-dissipation/a"><system-out>proved</system-out></testcase>
    <testcase classname="experiments" name="fig:subdiag-energy-dissipation/b"><system-out>proved</system-out></testcase>
    <testcase classname="experiments" name="fig:subdiag-energy-dissipation/c"><system-out>proved</system-out></testcase>
    <testcase classname="experiments" name="fig:subdiag-energy-dissipation"><system-out>proved</system-out></testcase>
    <testcase classname="experiments" name="ex:numerical-3by3"><system-out>proved</system-out></testcase>
    <testcase classname="experiments" name="ex:numerical-p1-convection"><system-out>proved</system-out></testcase>
    <testcase classname="experiments" name="ex:numerical-p0-dispersion"><system-out>proved</system-out></testcase>
  </testsuite>
  <testsuite name="ladder" tests="13" failures="0" errors="0" skipped="0">
    <testcase classname="ladder" name="ladder/last-rung"><system-out>proved</system-out></testcase>
    <testcase classname="ladder" name="ladder/summation"><system-out>proved</system-out></testcase>
    <testcase classname="ladder" name="ladder/border"><system-out>proved</system-out></testcase>
    <testcase classname="ladder" name="ladder/closed-form"><system-out>proved</system-out></testcase>
    <testcase classname="ladder" name="ladder/first-rows/difference"><system-out>proved</system-out></testcase>
    <testcase classname="ladder" name="ladder/recurrence"><system-out>proved</system-out></testcase>
    <testcase classname="ladder" name="ladder/last-rows/unit"><system-out>proved</system-out></testcase>
    <testcase classname="ladder" name="ladder/last-rows/step"><system-out>proved</system-out></testcase>
    <testcase classname="ladder" name="ladder/residual"><system-out>proved</system-out></testcase>
    <testcase classname="ladder" name="ladder/step"><system-out>proved</system-out></testcase>
    <testcase classname="ladder" name="ladder/entries"><system-out>proved</system-out></testcase>
    <testcase classname="ladder" name="ladder/cholesky"><system-out>proved</system-out></testcase>
    <testcase classname="ladder" name="ladder/beta"><system-out>proved</system-out></testcase>
  </testsuite>
  <testsuite name="diagonal" tests="11" failures="0" errors="0" skipped="0">
    <testcase classname="diagonal" name="diagonal/matching"><system-out>proved</system-out></testcase>
    <testcase classname="diagonal" name="diagonal/first-rows/difference"><system-out>proved</system-out></testcase>
    <testcase classname="diagonal" name="diagonal/recurrence"><system-out>proved</system-out></testcase>
    <testcase classname="diagonal" name="diagonal/last-rows/unit"><system-out>proved</system-out></testcase>
    <testcase classname="diagonal" name="diagonal/last-rows/step"><system-out>proved</system-out></testcase>
    <testcase classname="diagonal" name="diagonal/residual"><system-out>proved</system-out></testcase>
    <testcase classname="diagonal" name="diagonal/step"><system-out>proved</system-out></testcase>
    <testcase classname="diagonal" name="diagonal/entries"><system-out>proved</system-out></testcase>
    <testcase classname="diagonal" name="diagonal/cholesky"><system-out>proved</system-out></testcase>
    <testcase classname="diagonal" name="diagonal/beta"><system-out>proved</system-out></testcase>
    <testcase classname="diagonal" name="diagonal/energy-law"><system-out>proved</system-out></testcase>
  </testsuite>
  <testsuite name="second_subdiagonal" tests="19" failures="0" errors="0" skipped="0">
    <testcase classname="second_subdiagonal" name="second-subdiagonal/matching"><system-out>proved</system-out></testcase>
    <testcase classname="second_subdiagonal" name="second-subdiagonal/even-part"><system-out>proved</system-out></testcase>
    <testcase classname="second_subdiagonal" name="second-subdiagonal/positive"><system-out>proved</system-out></testcase>
    <testcase classname="second_subdiagonal" name="second-subdiagonal/unit-diagonal"><system-out>proved</system-out></testcase>
    <testcase classname="second_subdiagonal" name="second-subdiagonal/first-rows/difference"><system-out>proved</system-out></testcase>
    <testcase classname="second_subdiagonal" name="second-subdiagonal/recurrence"><system-out>proved</system-out></testcase>
    <testcase classname="second_subdiagonal" name="second-subdiagonal/last-rows/unit"><system-out>proved</system-out></testcase>
    <testcase classname="second_subdiagonal" name="second-subdiagonal/last-rows/step"><system-out>proved</system-out></testcase>
    <testcase classname="second_subdiagonal" name="second-subdiagonal/residual"><system-out>proved</system-out></testcase>
    <testcase classname="second_subdiagonal" name="second-subdiagonal/step"><system-out>proved</system-out></testcase>
    <testcase classname="second_subdiagonal" name="second-subdiagonal/entries"><system-out>proved</system-out></testcase>
    <testcase classname="second_subdiagonal" name="second-subdiagonal/cholesky"><system-out>proved</system-out></testcase>
    <testcase classname="second_subdiagonal" name="second-subdiagonal/beta"><system-out>proved</system-out></testcase>
    <testcase classname="second_subdiagonal" name="second-subdiagonal/polynomial"><system-out>proved</system-out></testcase>
    <testcase classname="second_subdiagonal" name="second-subdiagonal/roots"><system-out>proved</system-out></testcase>
    <testcase classname="second_subdiagonal" name="second-subdiagonal/invertible"><system-out>proved, assuming lem:denominator-invertibility-criterion</system-out></testcase>
    <testcase classname="second_subdiagonal" name="second-subdiagonal/energy-law"><system-out>proved, assuming lem:denominator-invertibility-criterion</system-out></testcase>
    <testcase classname="second_subdiagonal" name="second-subdiagonal/strong-stability"><system-out>proved, assuming lem:denominator-invertibility-criterion</system-out></testcase>
    <testcase classname="second_subdiagonal" name="second-subdiagonal/theorem"><system-out>proved, assuming lem:denominator-invertibility-criterion</system-out></testcase>
  </testsuite>
</testsuites>
