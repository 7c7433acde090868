module CoverageTests

open Expecto
open SpinIceTheory
open SpinIceTheory.Comparison

/// Proofs and numerics as they are. The simulations have tests of their own, so here they are taken to pass.
let private witnesses =
    lazy
        [|
            yield! Witness.Gather(Derivation.BuiltIn |> Seq.map _.Verify(), NumericalCheck.RunAll(), [])
            for check in Check.All -> Witness(WitnessKind.Simulation, check.Name, Witness.Keys check, true, "")
        |]

let private keysWhere condition (table: CoverageRow seq) =
    table |> Seq.filter condition |> Seq.map _.Item.Key |> List.ofSeq

let private failing name =
    witnesses.Value
    |> Array.map (fun w ->
        if w.Name = name then
            Witness(w.Kind, w.Name, w.Labels, false, "", File = w.File, IsErratum = w.IsErratum)
        else
            w)

let private unconfirmed (found: Witness array) =
    [
        for result in Errata.Confirm found do
            if not result.Confirmed then
                result.Erratum.Where
    ]

[<Tests>]
let tests =
    testList
        "coverage"
        [
            test "every numbered equation of the paper has one row, in order" {
                let numbered =
                    [
                        for prefix, count in [ "2.", 2; "3.", 21; "4.", 3; "5.", 1; "A", 6; "B", 11 ] do
                            for n in 1..count -> $"{prefix}{n}"
                    ]

                let table = CoverageRow.Table [||]
                Expect.equal (table |> keysWhere _.Item.Where.StartsWith("Eq.")) numbered "equations"
                Expect.hasLength (table |> Seq.distinctBy _.Item.Key) table.Count "keys"
            }
            test "every label names a row" {
                let labels =
                    Seq.append
                        (witnesses.Value |> Seq.collect _.Labels)
                        (Curve.All |> Seq.collect (fun curve -> Witness.Keys curve.Source))
                    |> Seq.filter (fun label -> not (label.StartsWith "Sec. "))

                Expect.isEmpty (set labels - set (Paper.Items |> Seq.map _.Key)) "unknown labels"
            }
            test "every result has a simulation and a derivation, and every step a proof" {
                let table = CoverageRow.Table witnesses.Value
                Expect.equal (table |> keysWhere (fun row -> not row.IsCovered)) [] "without a witness"
                Expect.equal (table |> keysWhere (fun row -> not row.Held)) [] "with a witness that failed"
            }
            test "a result without a simulation is not covered" {
                let table =
                    CoverageRow.Table(witnesses.Value |> Array.filter (fun w -> w.Kind <> WitnessKind.Simulation))

                Expect.containsAll (table |> keysWhere (fun row -> not row.Held)) [ "3.17"; "4.2" ] "results"
                Expect.containsAll (table |> keysWhere _.Held) [ "3.7"; "3.8" ] "a definition and a step"
            }
            test "one witness that fails spoils its rows and no others" {
                let table = CoverageRow.Table(failing "segment")
                Expect.equal (table |> keysWhere (fun row -> not row.Held)) [ "3.20" ] "rows"
            }
            test "an indirect simulation is marked" {
                let row key =
                    CoverageRow.Table witnesses.Value |> Seq.find (fun row -> row.Item.Key = key)

                Expect.equal (row "3.17").SimulatedThrough "3.19" "the flow"
                Expect.isNull (row "3.19").SimulatedThrough "its length"
                Expect.contains (row "3.17").Curves "rg" "its curve"
            }
            test "the errata are confirmed, and are those of the derivations" {
                Expect.equal (unconfirmed witnesses.Value) [] "unconfirmed"

                Expect.equal
                    (set [ for erratum in Errata.All -> erratum.File, erratum.Refutation ])
                    (set
                        [
                            for w in witnesses.Value do
                                if w.IsErratum then
                                    w.File, w.Name
                        ])
                    "listed"
            }
            test "an erratum is not confirmed without each of its witnesses" {
                Expect.hasLength (unconfirmed [||]) Errata.All.Count "nothing was run"
                Expect.equal (unconfirmed (failing "printed-bond-sign")) [ "Eq. 4.1" ] "no refutation"
                Expect.equal (unconfirmed (failing "bond-sign")) [ "Eq. 4.1" ] "no proof"
                Expect.equal (unconfirmed (failing "residual-entropy.S_plateau")) [ "Sec. III A, IV" ] "no numerics"
            }
        ]
