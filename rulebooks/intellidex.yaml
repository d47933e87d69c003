# The 40 Intellidex indices. Each is a few settings on top of the definitions under `shared`.
shared:
  - &index
    format: 1
    family: Intellidex
    provider: ICE Data Indices
    base: { date: 2003-02-28, level: 1000 }
    rulesHeldFrom: 2016-08-15

  - &country
    id: country
    label: Country
    step: attribute
    field: country
    oneOf: [US]
    source: &universe Section 3
    readings:
      oneOf: >-
        The universe is US companies' common stock, ordinary shares and beneficial interests, without blank-cheque and
        business development companies. The text gives no liquidity threshold, so there is none.
  - &exchange
    id: exchange
    label: Exchange
    step: attribute
    field: exchange
    oneOf: [NASDAQ, NYSE, NYSE American]
    source: *universe
  - &type
    id: type
    label: Security type
    step: attribute
    field: type
    oneOf: [common, ordinary, beneficial_interest]
    source: *universe
  - &structure
    id: structure
    label: Structure
    step: attribute
    field: structure
    noneOf: [spac, bdc]
    source: *universe

  - &edition
    id: 2018
    source: Version 5.0
    entry: [*country, *exchange, *type, *structure]
    onePerIssuer:
      id: issuer
      label: One per issuer
      tradedValueMonths: 3
      source: *universe
      readings:
        tradedValueMonths: The text is silent on share classes. A company counts once, by its most traded class.
    weighting: { by: equal, notional: index-value, launchNotional: 1e9, wholeShares: true, source: Section 6.1 }
    schedule:
      source: Section 6.1
      months: [2, 5, 8, 11]
      reference: { from: &last-friday { weekday: friday, nth: -1 }, tradingDays: -3 }
      weighting: { from: *last-friday, tradingDays: -1 }
      announcement: { from: weighting }
      effective: { from: *last-friday, tradingDays: 3 }
      onClosedDay: previous-trading-day
      readings:
        reference: Section 6.1 and the factsheet differ on the reference date, and section 6.1 is followed.
        weighting: It is the trading day before the last Friday, since a month's last Thursday can come after that Friday.
    changes: { noticeAfterTradingDays: 1, effectiveAfterTradingDays: 5, freeze: none, source: Section 4.3 }
    intraday:
      source: Section 4.1
      everySeconds: 15
      from: "09:30:00"
      through: "18:00:00"
      onEarlyClose: same-hours
    levels:
      source: Sections 5.1 and 7.1
      spinOff: adjust-price
      totalReturn: divisor
      withholding: 0.30
      readings:
        totalReturn: Dividends are reinvested through the divisor.

  - &selection
    source: *universe
    largest: 2000
    leavers: stay
    readings:
      leavers: >-
        A security that is listed on the reference date stays in the result, and is deleted when it leaves. A deletion
        is not replaced.
    model:
      source: *universe
      clipAt: 3
      # Each superfactor weighs 1 unless it is named here, or for one sector under sectorWeights.
      weights: {}
      readings:
        weights: >-
          The provider's model is proprietary. Without imported scores, the 15 factors that the text names stand in for
          it, in five equally weighted superfactors.

  - &large { id: size, label: Large cap, step: size-ranks, from: 1, to: 250, source: Section 3.2 }
  - &mid { id: size, label: Mid cap, step: size-ranks, from: 251, to: 1000, source: Section 3.2 }
  - &small { id: size, label: Small cap, step: size-ranks, from: 1001, to: 2000, source: Section 3.2 }
  - &style
    id: style
    label: Style
    step: style
    source: Section 3.3
    growth:
      {
        long_term_growth: 0.5,
        earnings_growth: 0.125,
        sales_growth: 0.125,
        cash_flow_growth: 0.125,
        book_value_growth: 0.125,
      }
    value:
      { forward_pe: 0.5, price_to_book: 0.125, price_to_sales: 0.125, price_to_cash_flow: 0.125, dividend_yield: 0.125 }
    readings:
      value: >-
        Unless a style score is imported, each factor is a z-score within the group, with price ratios inverted first.
        Missing factors drop out, and the other weights scale up.
  - &strong-style
    <<: *style
    source: Section 3.4
    count: 500
    growth: { long_term_growth: 1, sales_growth: 1, book_value_growth: 1 }
    value: { forward_pe: 1, price_to_book: 1, dividend_yield: 1 }
  - &sector { id: sector, label: Sector, step: matching, source: Section 3.5 }
  - &industry { id: industry, label: Industry, step: matching, source: Section 3.6 }

  - &tiers
    step: tiers
    largerShare: 0.2
    source: Section 3.3
    readings:
      largerShare: The larger tier is the top fifth of the group by market cap, rounded up.
  - &large-seats {
      <<: *tiers,
      larger: { seats: 15, weight: 0.5, buffer: 18 },
      smaller: { seats: 35, weight: 0.5, buffer: 42 },
    }
  - &mid-seats {
      <<: *tiers,
      larger: { seats: 22, weight: 0.7, buffer: 27 },
      smaller: { seats: 53, weight: 0.3, buffer: 64 },
    }
  - &small-seats {
      <<: *tiers,
      larger: { seats: 30, weight: 0.7, buffer: 36 },
      smaller: { seats: 70, weight: 0.3, buffer: 84 },
    }
  - &sector-seats {
      <<: *tiers,
      source: Section 3.5,
      thinUnder: 90,
      larger: { seats: 16, weight: 0.4 },
      smaller: { seats: 44, weight: 0.6 },
    }
  - &industry-seats {
      <<: *tiers,
      source: Section 3.6,
      thinUnder: 50,
      larger: { seats: 8, weight: 0.4 },
      smaller: { seats: 22, weight: 0.6 },
    }
  - &market-seats
    step: sector-tiers
    largerShare: 0.2
    larger: { seats: 30, weight: 0.7 }
    smaller: { seats: 70, weight: 0.3 }
    source: Section 3.1
    readings:
      larger: >-
        The text gives no numbers for the split, so the larger tier has 30 seats and 70% of each sector. An empty tier's
        weight goes to its sector's other tier.
  - &size-seats
    step: ranked
    source: Section 3.2
    readings:
      seats: The seats are weighted equally.

indices:
  - <<: *index
    symbol: DYI
    totalReturnSymbol: DYITR
    netReturnSymbol: DYINTR
    name: Dynamic Market Intellidex
    description: The 100 best scores of the 2,000 largest US stocks, in the market's own sector weights.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          seats: *market-seats

  - <<: *index
    symbol: DYO
    totalReturnSymbol: DYOTR
    name: Dynamic OTC Market Intellidex
    description: The 100 best scores of the 1,000 largest US stocks on Nasdaq, in that market's sector weights.
    editions:
      - <<: *edition
        entry: [*country, { <<: *exchange, oneOf: [NASDAQ] }, *type, *structure]
        selection:
          <<: *selection
          largest: 1000
          seats: *market-seats

  - <<: *index
    symbol: DYH
    totalReturnSymbol: DYHTR
    name: Dynamic Top 200 Intellidex
    description: The 200 best scores of the 2,000 largest US stocks, equally weighted.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          seats: { step: ranked, seats: 200, source: Section 3.1 }

  - <<: *index
    symbol: IEB
    totalReturnSymbol: IEBTR
    name: Dynamic Large Cap Intellidex
    description: The 100 best scores among US large caps, equally weighted.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [*large]
          seats: { <<: *size-seats, seats: 100 }

  - <<: *index
    symbol: IEK
    totalReturnSymbol: IEKTR
    name: Dynamic Mid Cap Intellidex
    description: The 150 best scores among US mid caps, equally weighted.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [*mid]
          seats: { <<: *size-seats, seats: 150 }

  - <<: *index
    symbol: IEY
    totalReturnSymbol: IEYTR
    name: Dynamic Small Cap Intellidex
    description: The 200 best scores among US small caps, equally weighted.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [*small]
          seats: { <<: *size-seats, seats: 200 }

  - <<: *index
    symbol: ILH
    totalReturnSymbol: ILHTR
    name: Dynamic Large Cap Growth Intellidex
    description: 50 US large-cap growth stocks, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [*large, { <<: *style, take: highest, count: 100 }]
          seats: *large-seats

  - <<: *index
    symbol: ILW
    totalReturnSymbol: ILWTR
    name: Dynamic Large Cap Value Intellidex
    description: 50 US large-cap value stocks, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [*large, { <<: *style, take: lowest, count: 100 }]
          seats: *large-seats

  - <<: *index
    symbol: ILJ
    totalReturnSymbol: ILJTR
    name: Dynamic Mid Cap Growth Intellidex
    description: 75 US mid-cap growth stocks, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [*mid, { <<: *style, take: highest, count: 300 }]
          seats: *mid-seats

  - <<: *index
    symbol: ILP
    totalReturnSymbol: ILPTR
    name: Dynamic Mid Cap Value Intellidex
    description: 75 US mid-cap value stocks, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [*mid, { <<: *style, take: lowest, count: 300 }]
          seats: *mid-seats

  - <<: *index
    symbol: ILK
    totalReturnSymbol: ILKTR
    name: Dynamic Small Cap Growth Intellidex
    description: 100 US small-cap growth stocks, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [*small, { <<: *style, take: highest, count: 400 }]
          seats: *small-seats

  - <<: *index
    symbol: ILZ
    totalReturnSymbol: ILZTR
    name: Dynamic Small Cap Value Intellidex
    description: 100 US small-cap value stocks, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [*small, { <<: *style, take: lowest, count: 400 }]
          seats: *small-seats

  - <<: *index
    symbol: ILR
    totalReturnSymbol: ILRTR
    name: Dynamic Aggressive Growth Intellidex
    description: The 100 best scores of the 500 US stocks that lean most to growth, at 1% each.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *strong-style, take: highest }]
          seats: { step: ranked, seats: 100, source: Section 3.4 }

  - <<: *index
    symbol: ILU
    totalReturnSymbol: ILUTR
    name: Dynamic Deep Value Intellidex
    description: The 100 best scores of the 500 US stocks that lean most to value, at 1% each.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *strong-style, take: lowest }]
          seats: { step: ranked, seats: 100, source: Section 3.4 }

  - <<: *index
    symbol: EZB
    totalReturnSymbol: EZBTR
    name: Dynamic Basic Material Sector Intellidex
    description: 60 US stocks in basic materials, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *sector, condition: { step: attribute, field: sector, oneOf: [Basic Materials] } }]
          seats: *sector-seats

  - <<: *index
    symbol: EZZ
    totalReturnSymbol: EZZTR
    name: Dynamic Consumer Discretionary Sector Intellidex
    description: 60 US stocks in consumer discretionary, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *sector, condition: { step: attribute, field: sector, oneOf: [Consumer Discretionary] } }]
          seats: *sector-seats

  - <<: *index
    symbol: EZS
    totalReturnSymbol: EZSTR
    name: Dynamic Consumer Staples Sector Intellidex
    description: 60 US stocks in consumer staples, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *sector, condition: { step: attribute, field: sector, oneOf: [Consumer Staples] } }]
          seats: *sector-seats

  - <<: *index
    symbol: EZK
    totalReturnSymbol: EZKTR
    name: Dynamic Energy Sector Intellidex
    description: 60 US stocks in energy, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *sector, condition: { step: attribute, field: sector, oneOf: [Energy] } }]
          seats: *sector-seats

  - <<: *index
    symbol: EZF
    totalReturnSymbol: EZFTR
    name: Dynamic Financial Sector Intellidex
    description: 60 US stocks in financials, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *sector, condition: { step: attribute, field: sector, oneOf: [Financials] } }]
          seats: *sector-seats

  - <<: *index
    symbol: EZX
    totalReturnSymbol: EZXTR
    name: Dynamic Healthcare Sector Intellidex
    description: 60 US stocks in health care, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *sector, condition: { step: attribute, field: sector, oneOf: [Health Care] } }]
          seats: *sector-seats

  - <<: *index
    symbol: EZL
    totalReturnSymbol: EZLTR
    name: Dynamic Industrial Sector Intellidex
    description: 60 US stocks in industrials, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *sector, condition: { step: attribute, field: sector, oneOf: [Industrials] } }]
          seats: *sector-seats

  - <<: *index
    symbol: EZV
    totalReturnSymbol: EZVTR
    name: Dynamic Technology Sector Intellidex
    description: 60 US stocks in technology, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *sector, condition: { step: attribute, field: sector, oneOf: [Technology] } }]
          seats: *sector-seats

  - <<: *index
    symbol: DWU
    totalReturnSymbol: DWUTR
    name: Dynamic Utilities Intellidex
    description: 60 US stocks in utilities and telecommunications, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group:
            [
              {
                <<: *sector,
                condition: { step: attribute, field: sector, oneOf: [Utilities, Telecommunications] },
                readings: { condition: Its group is the two sectors together. },
              },
            ]
          seats: *sector-seats

  - <<: *index
    symbol: DZO
    totalReturnSymbol: DZOTR
    name: Dynamic Biotech & Genome Intellidex
    description: 30 US stocks with the tag biotech-genome, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *industry, condition: { step: attribute, field: tags, oneOf: [biotech-genome] } }]
          seats: *industry-seats

  - <<: *index
    symbol: DZF
    totalReturnSymbol: DZFTR
    name: Dynamic Food & Beverage Intellidex
    description: 30 US stocks with the tag food-beverage, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *industry, condition: { step: attribute, field: tags, oneOf: [food-beverage] } }]
          seats: *industry-seats

  - <<: *index
    symbol: DZL
    totalReturnSymbol: DZLTR
    name: Dynamic Leisure & Entertainment Intellidex
    description: 30 US stocks with the tag leisure-entertainment, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *industry, condition: { step: attribute, field: tags, oneOf: [leisure-entertainment] } }]
          seats: *industry-seats

  - <<: *index
    symbol: DZM
    totalReturnSymbol: DZMTR
    name: Dynamic Media Intellidex
    description: 30 US stocks with the tag media, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *industry, condition: { step: attribute, field: tags, oneOf: [media] } }]
          seats: *industry-seats

  - <<: *index
    symbol: DZN
    totalReturnSymbol: DZNTR
    name: Dynamic Networking Intellidex
    description: 30 US stocks with the tag networking, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *industry, condition: { step: attribute, field: tags, oneOf: [networking] } }]
          seats: *industry-seats

  - <<: *index
    symbol: DZR
    totalReturnSymbol: DZRTR
    name: Dynamic Pharmaceutical Intellidex
    description: 30 US stocks with the tag pharmaceuticals, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *industry, condition: { step: attribute, field: tags, oneOf: [pharmaceuticals] } }]
          seats: *industry-seats

  - <<: *index
    symbol: DZE
    totalReturnSymbol: DZETR
    name: Dynamic Semiconductor Intellidex
    description: 30 US stocks with the tag semiconductors, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *industry, condition: { step: attribute, field: tags, oneOf: [semiconductors] } }]
          seats: *industry-seats

  - <<: *index
    symbol: DZC
    totalReturnSymbol: DZCTR
    name: Dynamic Software Intellidex
    description: 30 US stocks with the tag software, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *industry, condition: { step: attribute, field: tags, oneOf: [software] } }]
          seats: *industry-seats

  - <<: *index
    symbol: DZH
    totalReturnSymbol: DZHTR
    name: Dynamic Hardware & Consumer Electronics Intellidex
    description: 30 US stocks with the tag hardware-electronics, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *industry, condition: { step: attribute, field: tags, oneOf: [hardware-electronics] } }]
          seats: *industry-seats

  - <<: *index
    symbol: DWC
    totalReturnSymbol: DWCTR
    name: Dynamic Building & Construction Intellidex
    description: 30 US stocks with the tag building-construction, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *industry, condition: { step: attribute, field: tags, oneOf: [building-construction] } }]
          seats: *industry-seats

  - <<: *index
    symbol: DWE
    totalReturnSymbol: DWETR
    name: Dynamic Energy Exploration & Production Intellidex
    description: 30 US stocks with the tag energy-exploration, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *industry, condition: { step: attribute, field: tags, oneOf: [energy-exploration] } }]
          seats: *industry-seats

  - <<: *index
    symbol: DWJ
    totalReturnSymbol: DWJTR
    name: Dynamic Insurance Intellidex
    description: 30 US stocks with the tag insurance, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *industry, condition: { step: attribute, field: tags, oneOf: [insurance] } }]
          seats: *industry-seats

  - <<: *index
    symbol: DWO
    totalReturnSymbol: DWOTR
    name: Dynamic Oil Services Intellidex
    description: 30 US stocks with the tag oil-services, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *industry, condition: { step: attribute, field: tags, oneOf: [oil-services] } }]
          seats: *industry-seats

  - <<: *index
    symbol: DWR
    totalReturnSymbol: DWRTR
    name: Dynamic Retail Intellidex
    description: 30 US stocks with the tag retail, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *industry, condition: { step: attribute, field: tags, oneOf: [retail] } }]
          seats: *industry-seats

  - <<: *index
    symbol: DWY
    totalReturnSymbol: DWYTR
    name: Dynamic Telecommunication & Wireless Intellidex
    description: 30 US stocks with the tag telecom-wireless, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *industry, condition: { step: attribute, field: tags, oneOf: [telecom-wireless] } }]
          seats: *industry-seats

  - <<: *index
    symbol: DHC
    totalReturnSymbol: DHCTR
    name: Dynamic Health Care Services Intellidex
    description: 30 US stocks with the tag healthcare-services, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *industry, condition: { step: attribute, field: tags, oneOf: [healthcare-services] } }]
          seats: *industry-seats

  - <<: *index
    symbol: DHD
    totalReturnSymbol: DHDTR
    name: Dynamic Banking Intellidex
    description: 30 US stocks with the tag banking, chosen by score in two size tiers.
    editions:
      - <<: *edition
        selection:
          <<: *selection
          group: [{ <<: *industry, condition: { step: attribute, field: tags, oneOf: [banking] } }]
          seats: *industry-seats
