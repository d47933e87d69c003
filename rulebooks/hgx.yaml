format: 1
symbol: HGX
totalReturnSymbol: XHGX
name: PHLX Housing Sector
provider: Nasdaq
description: US-listed builders, materials makers and mortgage lenders, weighted by market cap under two caps.
base: { date: 2002-01-02, level: 250 }

editions:
  - id: 2021
    from: 2021-05-28
    source: Methodology change log
    readings:
      from: The text gives no start of its own, so it holds from the date of its one logged change.

    # Screens run in this order, and the first failure is the reason shown.
    entry:
      - id: industry
        label: Industry
        step: attribute
        field: icb
        oneOf: &subsectors [50101020, 50101025, 50101030, 50101035, 40202010, 30201025]
        source: Industry or sector eligibility
      - &housing
        id: housing
        label: US housing business
        step: attribute
        field: tags
        oneOf: [us-housing]
        source: Industry or sector eligibility
      - &exchange
        id: exchange
        label: Exchange
        step: attribute
        field: exchange
        oneOf: &exchanges [NASDAQ, NYSE, NYSE American, Cboe BZX]
        source: Eligible exchanges
      - &type
        id: type
        label: Security type
        step: attribute
        field: type
        oneOf: [common, ordinary, lp, beneficial_interest]
        source: Eligible security types
      - &no-deal
        id: events
        label: No deal or bankruptcy
        step: attribute
        field: flags
        noneOf: [bankruptcy, pending-deal]
        source: Other eligibility criteria
      - &entry-size
        id: market-cap
        label: Market cap
        step: market-cap
        atLeast: 100e6
        source: Market capitalization eligibility
      - id: seasoning
        label: Seasoning
        step: seasoning
        months: 6
        count: full-calendar-months
        onExchanges: *exchanges
        source: Seasoning eligibility
      - &volume
        id: volume
        label: Monthly volume
        step: monthly-volume
        months: 6
        atLeast: 1500000
        source: Liquidity eligibility
      - &options
        id: options
        label: Options
        step: attribute
        field: options
        oneOf: ["yes"]
        source: Other eligibility criteria

    onePerIssuer: &issuer
      id: issuer
      label: One per issuer
      tradedValueMonths: 3
      source: Multiple classes of securities

    stayingIn:
      - *exchange
      - *type
      - &staying-industry
        id: industry
        label: Industry
        step: attribute
        field: icb
        oneOf: *subsectors
        unless: { field: tags, oneOf: [hgx-grandfathered] }
        source: Industry or sector eligibility
      - &staying-size
        <<: *entry-size
        atLeast: 60e6
      - &solvent
        id: bankruptcy
        label: No bankruptcy
        step: attribute
        field: flags
        noneOf: [bankruptcy]
        source: Deletion policy
      - &deal-alert
        id: pending-deal
        label: No pending deal
        step: attribute
        field: flags
        noneOf: [pending-deal]
        onFailure: alert
        source: Deletion policy
        readings:
          onFailure: >-
            A member's pending deal raises an alert, and the committee picks the date. A member's liquidity and
            options are judged by the whole-index tests, and remove nobody by themselves.

    replacement:
      source: Constituent selection process
      afterDeletion: may-replace
      rankedOn: previous-month-end
      rankBy: &measures [{ measure: market-cap }, { measure: price }, { measure: price-change, months: 6 }]
      equalValues: mean-rank
      sameGroupFirst:
        field: icb
        digits: 6
        names:
          "501010": Construction and Materials
          "402020": Household Goods and Home Construction
          "302010": Finance and Credit Services
      newcomerShares: shares-outstanding
      readings: &walk-readings
        equalValues: Equal values share their mean rank, and the score is the sum of the three ranks.
        newcomerShares: >-
          A newcomer enters with its shares outstanding on the review date, the others keep their index shares, and
          weights use that day's closes.
      tests:
        - &largest
          id: single-weight
          label: Largest member
          step: top-weight
          count: 1
          atMost: 0.20
          source: Constituent selection process
        - &top-five
          id: top-five-weight
          label: Top five
          step: top-weight
          count: 5
          atMost: 0.55
          source: Constituent selection process
        - &non-us
          id: non-us-weight
          label: Non-US weight
          step: exposure
          outside:
            step: attribute
            field: country
            oneOf: [US]
            unless: { field: surveillance_agreement, oneOf: ["yes"] }
          atMost: 0.15
          source: Constituent selection process

    weighting:
      source: Constituent weighting process
      by: market-cap
      stages: [{ cap: 0.15 }, { cap: 0.08, largestKeep: 2 }]

    schedule: &schedule
      source: Index calendar
      months: [3, 6, 9, 12]
      reference: { from: month-end, months: -1 }
      weighting: { from: reference }
      announcement: { from: effective, tradingDays: -5 }
      effective: { from: { weekday: friday, nth: 3 }, tradingDays: 1 }
      onClosedDay: previous-trading-day
      readings:
        onClosedDay: &closed-day A data date that falls on a closed day moves back to the trading day before.

    tests:
      - &continuing-largest
        <<: *largest
        atMost: 0.25
        bindsIn: [1, 7]
        source: &considerations Additional weighting considerations
      - &continuing-top-five
        <<: *top-five
        atMost: 0.60
        bindsIn: [1, 7]
        source: *considerations
      - &continuing-non-us
        <<: *non-us
        atMost: 0.18
        source: *considerations
      - &count
        id: count
        label: Member count
        step: count
        atLeast: 9
        changeUnder: { parts: 1, of: 3 }
        baseline: launch-until-reset
        source: *considerations
        readings:
          baseline: The baseline is the count at launch, until the committee resets it in a proposal.
      - &size-coverage
        id: market-cap-coverage
        label: Market cap coverage
        step: coverage
        by: weight
        meeting: { step: market-cap, atLeast: 75e6 }
        atLeast: 0.95
        source: *considerations
      - &options-weight
        id: options-weight
        label: Options, by weight
        step: coverage
        by: weight
        meeting: { step: attribute, field: options, oneOf: ["yes"] }
        atLeast: 0.92
        source: *considerations
      - &options-count
        <<: *options-weight
        id: options-count
        label: Options, by number
        by: number
        atLeast: 0.82
      - &volume-floor
        id: volume-floor
        label: Volume floor
        step: volume-floor
        months: 6
        atLeast: 600000
        lightest: { weighing: 0.05, atLeast: 500000 }
        source: *considerations
      - &top-volume
        id: top-volume
        label: Volume of the heaviest
        step: top-volume
        months: 6
        heaviest: { count: 5, orShareOfCount: 0.30 }
        atLeast: 1250000
        source: *considerations

    changes:
      source: Corporate actions
      noticeAfterTradingDays: 1
      effectiveAfterTradingDays: 5
      freeze: reference-to-effective
      readings:
        effectiveAfterTradingDays: &notice The text sets no notice period for an unscheduled change, so it has a rebalance's.
        freeze: >-
          The freeze lets through the replacement of a member whose leaving has an ex-date inside it. Other changes
          default to its end, and an earlier date needs a written judgment.

    intraday:
      source: Index calculation and dissemination schedule
      everySeconds: 1
      from: "09:30:01"
      through: "16:00:00"
      onEarlyClose: ends-earlier
      readings:
        onEarlyClose: The text is silent on short days, so publication ends as much earlier as the market does.

    levels: &levels
      source: Index maintenance
      spinOff: add-child
      totalReturn: points
      withholding: 0.30
      readings:
        spinOff: >-
          The provider's corporate-action manual is not among the texts, so rights, spin-offs and mergers follow
          common practice.
        totalReturn: Dividends are added to the day's closing value, as index points.
        withholding: The text has no net return, so it uses the US rate for foreign holders.

    maintenance:
      source: Index share adjustments
      shareChange: { size: 0.10, atExactly: false }
      readings:
        shareChange: The text leaves changes of more than 10% to a manual that is not among the texts. They are made at once.

  - id: 2018
    source: Methodology of September 2018

    entry:
      - id: industry
        label: Industry
        step: attribute
        field: icb_legacy
        oneOf: &legacy-subsectors [2353, 3728, 8779]
        source: &initial Initial security eligibility criteria
      - { <<: *housing, source: *initial }
      - { <<: *exchange, source: *initial }
      - { <<: *type, source: Eligibility }
      - <<: *no-deal
        label: No deal, bankruptcy or withdrawn audit
        noneOf: [bankruptcy, pending-deal, audit-withdrawn]
        source: *initial
      - { <<: *entry-size, source: *initial }
      - id: seasoning
        label: Seasoning
        step: seasoning
        months: 6
        count: elapsed
        spinOffHistoryCounts: true
        source: *initial
      - { <<: *volume, source: *initial }
      - { <<: *options, source: *initial }

    onePerIssuer:
      <<: *issuer
      source: *initial
      readings:
        tradedValueMonths: The text names no period for the traded value, so it has the later edition's three months.

    stayingIn:
      - <<: *exchange
        oneOf: [NASDAQ, NYSE, NYSE American]
        source: &continued Continued security eligibility criteria
      - { <<: *type, source: Eligibility }
      - <<: *staying-industry
        field: icb_legacy
        oneOf: *legacy-subsectors
        source: *continued
        readings:
          unless: Members of 31 October 2008 are grandfathered here too, though only the later edition says so.
      - { <<: *staying-size, source: *continued }
      - <<: *solvent
        label: No bankruptcy or withdrawn audit
        noneOf: [bankruptcy, audit-withdrawn]
        source: *continued
      - { <<: *deal-alert, source: *continued }

    replacement:
      source: &component Component replacement criteria
      afterDeletion: must-replace
      rankedOn: review-date
      rankBy: *measures
      equalValues: mean-rank
      newcomerShares: shares-outstanding
      readings: *walk-readings
      tests:
        - { <<: *largest, source: *component }
        - { <<: *top-five, source: *component }
        - { <<: *non-us, source: *component }

    weighting:
      source: Index rebalancing
      by: market-cap
      sharesOn: { from: month-end, months: -1 }
      stages: [{ cap: 0.08, largestHeldAt: { count: 2, weight: 0.15 } }]
      readings:
        stages: Only a member that starts at 15% or more is held there. One between 8% and 15% comes down to 8%.

    schedule:
      <<: *schedule
      source: Index rebalancing
      reference: { from: { weekday: friday, nth: 1 } }
      readings:
        announcement: The text names no announcement date, so it has the later edition's.
        onClosedDay: *closed-day

    tests:
      - <<: *continuing-largest
        source: &index-criteria Continued index eligibility criteria
      - { <<: *continuing-top-five, source: *index-criteria }
      - { <<: *continuing-non-us, source: *index-criteria }
      - { <<: *count, source: *index-criteria }
      - { <<: *size-coverage, source: *index-criteria }
      - { <<: *options-weight, source: *index-criteria }
      - { <<: *options-count, source: *index-criteria }
      - { <<: *volume-floor, source: *index-criteria }
      - { <<: *top-volume, source: *index-criteria }

    changes:
      source: Index maintenance
      noticeAfterTradingDays: 1
      effectiveAfterTradingDays: 5
      freeze: none
      readings:
        effectiveAfterTradingDays: *notice

    intraday:
      source: Index calculation
      everySeconds: 1
      from: "09:30:01"
      through: "17:16:00"
      onEarlyClose: ends-earlier
      readings:
        onEarlyClose: The text is silent on short days, so publication ends as much earlier as the market does.

    levels:
      <<: *levels
      spinOff: adjust-price

    maintenance:
      source: Index maintenance
      shareChange: { size: 0.10, atExactly: true }
