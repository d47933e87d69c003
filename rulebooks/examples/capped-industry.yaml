# A worked example: a capped thematic index that needs only the general columns of a securities file.
format: 1
symbol: MAKERS
name: US Makers and Power 25
description: The 25 largest US industrial, materials, energy and utility companies, none above 8%.

editions:
  - id: first
    source: Worked example

    # Who may enter. The first screen that a security fails is the reason shown.
    entry:
      - &theme
        id: theme
        label: Theme
        step: attribute
        field: sector
        oneOf: [Industrials, Basic Materials, Energy, Utilities]
        source: Theme
      - &country { id: country, label: Country, step: attribute, field: country, oneOf: [US], source: Universe }
      - &type { id: type, label: Security type, step: attribute, field: type, oneOf: [common], source: Universe }
      - &size
        id: market-cap
        label: Market cap
        step: market-cap
        atLeast: 500e6
        source: Universe
      - id: traded-value
        label: Traded value
        step: traded-value
        months: 3
        atLeast: 1e6
        source: Universe

    onePerIssuer: { id: issuer, label: One per issuer, tradedValueMonths: 3, source: Universe }

    selection:
      source: Selection
      # Looser limits and a buffer keep members from leaving on a small move.
      memberScreens:
        - *theme
        - *country
        - *type
        - { <<: *size, atLeast: 400e6 }
      seats:
        step: ranked
        seats: 25
        buffer: 30
        source: Selection

    weighting:
      source: Weighting
      by: market-cap
      stages:
        - cap: 0.08
          floor: 0.01

    schedule:
      source: Reviews
      months: [6, 12]
      reference: { from: month-end, months: -1 }
      weighting: { from: reference }
      announcement: { from: effective, tradingDays: -5 }
      effective: { from: { weekday: friday, nth: 3 }, tradingDays: 1 }
      onClosedDay: previous-trading-day

    # Watched at each close, between reviews.
    tests:
      - { id: single-weight, label: Largest member, step: top-weight, count: 1, atMost: 0.12, source: Limits }

    changes: { noticeAfterTradingDays: 1, effectiveAfterTradingDays: 5, freeze: none, source: Changes }
    levels: { spinOff: adjust-price, totalReturn: divisor, withholding: 0.30, source: Levels }
