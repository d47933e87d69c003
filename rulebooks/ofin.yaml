format: 1
symbol: OFIN
name: Nasdaq Real Estate and Other Financial Services
provider: Nasdaq
description: Every Nasdaq-listed real estate and financial services company, weighted by market cap with no limit.
base: { date: 1971-02-05, level: 100 }

editions:
  - id: 2020
    source: Methodology of September 2020
    entry:
      - id: exchange
        label: Exchange
        step: attribute
        field: exchange
        oneOf: [NASDAQ]
        source: Eligibility criteria
      - id: type
        label: Security type
        step: attribute
        field: type
        oneOf: [common, ordinary, adr, beneficial_interest, lp, tracking]
        source: Eligibility
      - id: industry
        label: Industry
        step: attribute
        field: icb
        startsWith: [3020, 3510]
        source: Eligibility criteria
    # With no schedule, the selection is brought up to date every evening.
    selection:
      source: Index maintenance
      seats: { step: all, source: Eligibility criteria }
    weighting: { by: market-cap, source: Index calculation }
    changes:
      source: Index maintenance
      noticeAfterTradingDays: 1
      effectiveAfterTradingDays: 5
      freeze: none
    intraday:
      source: Index calculation
      everySeconds: 1
      from: "09:30:01"
      through: "17:16:00"
      onEarlyClose: ends-earlier
      readings:
        onEarlyClose: The text is silent on short days, so publication ends as much earlier as the market does.
    levels:
      source: Index maintenance
      spinOff: adjust-price
      totalReturn: points
      withholding: 0.30
      readings:
        totalReturn: The provider publishes a price return only. Total and net return are shown for comparison.
    maintenance:
      source: Index maintenance
      committeeChooses: [special_dividend]
