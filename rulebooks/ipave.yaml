format: 1
symbol: IPAVE
name: Indxx U.S. Infrastructure Development
provider: Indxx
description: Up to 100 companies that build, supply, equip or haul for US infrastructure, between a cap and a floor.

editions:
  - id: 2017
    source: Methodology of February 2017
    entry:
      - &theme
        id: theme
        label: Theme
        step: attribute
        field: tags
        oneOf: [infra-construction, infra-materials, infra-equipment, infra-transport]
        source: Security selection
      - &exchange
        id: exchange
        label: Exchange
        step: attribute
        field: exchange
        oneOf: [NASDAQ, NYSE, NYSE American, Cboe BZX]
        source: Geographical focus
        readings:
          oneOf: A listing on one of these four exchanges counts as a primary listing in the United States.
      - &type
        id: type
        label: Security type
        step: attribute
        field: type
        oneOf: [common, ordinary]
        source: Security type
        readings:
          oneOf: Ordinary shares count as common stock.
      - &structure
        id: structure
        label: Structure
        step: attribute
        field: structure
        noneOf: [mlp, reit, bdc]
        source: Security type
      - &size
        id: market-cap
        label: Market cap
        step: market-cap
        atLeast: 300e6
        source: Investable universe
      - id: price
        label: Price
        step: price
        under: 10000
        source: Maximum price
      - &liquidity
        id: traded-value
        label: Traded value
        step: traded-value
        months: 6
        atLeast: 1e6
        source: Investable universe
      - &days
        id: days-traded
        label: Days traded
        step: days-traded
        months: 6
        newListingMonths: 3
        atLeast: 0.90
        source: Investable universe
      - &float
        id: free-float
        label: Free float
        step: proportion
        field: free_float
        must: reach
        limit: 0.10
        source: Free float
      - &revenue
        id: us-revenue
        label: US revenue
        step: proportion
        field: us_revenue_share
        must: exceed
        limit: 0.50
        source: Security selection

    selection:
      source: Security selection
      memberScreens:
        - *theme
        - *exchange
        - *type
        - *structure
        - { <<: *size, atLeast: 240e6, source: Buffer rules }
        - { <<: *liquidity, atLeast: 0.7e6, source: Buffer rules }
        - *days
        - *float
        - { <<: *revenue, limit: 0.40, source: Buffer rules }
      leavers: drop
      seats:
        step: ranked
        seats: 100
        buffer: 120
        fewerWillDo: true
        byJudgment: true
        source: Security selection, buffer rules and index policy
        readings:
          seats: There are 100 seats in all, so a member that the buffer keeps takes a newcomer's place.

    weighting:
      source: Weighting
      by: market-cap
      stages: [{ cap: 0.03, floor: 0.003, floorRule: one-factor }]
      readings:
        stages: >-
          One factor scales every market cap, as the tracking fund's weights show. Taken literally, the text pins small
          members at the floor first, which is floorRule pinned.

    schedule:
      source: Reconstitution and rebalancing rules
      months: [1]
      reference: { from: month-end, sameDayMonths: -1, backTo: friday }
      weighting: { from: month-end, tradingDays: -7 }
      announcement: { from: month-end, tradingDays: -5 }
      effective: { from: month-end, tradingDays: 1 }
      onClosedDay: previous-trading-day
      readings:
        announcement: The text names no announcement date, so it is five trading days before January's last.

    changes:
      source: Announcements
      noticeAfterTradingDays: 1
      effectiveAfterTradingDays: 5
      freeze: none
      bulletin: friday
      readings:
        bulletin: The text promises news of corporate actions weekly, and names no day, so it is Friday.

    intraday:
      source: Holiday schedule
      everySeconds: 15
      from: "09:30:00"
      through: "16:00:00"
      onEarlyClose: ends-earlier
      readings:
        everySeconds: The text gives no frequency, so it is every 15 seconds while the market is open.

    levels:
      source: Corporate actions and total return indices
      spinOff: adjust-price
      totalReturn: divisor
      withholding: 0.30

    maintenance:
      source: Corporate actions
      committeeChooses: [rights, spin_off, merger]
