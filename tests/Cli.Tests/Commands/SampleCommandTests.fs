module SampleCommandTests

open Expecto

let sample (arguments: string) =
    "sample" :: List.ofArray (arguments.Split ' ')

let firstRow arguments =
    let result = Tool.run (sample arguments)
    Expect.equal result.Code 0 result.Error
    (Tool.rows result.Out).Head |> Map.map (fun _ text -> float text)

[<Tests>]
let tests =
    testList
        "sample"
        [
            for arguments, columns in
                [
                    "ice L=1 h=0.5", "L,h,m,m_err,m_tau,chi,chi_err,chi_tau,"
                    "kagome L=4 z=1", "L,z,m,m_err,m_tau,"
                    "pyrochlore L=1 T=1 b=1", "L,T,b,J,m,m_err,m_tau,E,E_err,E_tau,C,C_err,C_tau,chi,chi_err,chi_tau,"
                ] do
                test $"{arguments} has the columns of the contract" {
                    Expect.stringStarts (Tool.run (sample $"{arguments} --sweeps 2000")).Out columns "header"
                }

            test "--error reaches its target, at the exact value" {
                let row = firstRow "ice L=1 h=0.5 --error 3e-4"
                Expect.isLessThanOrEqual row["m_err"] 3e-4 "error"
                expectWithin (4.0 * row["m_err"]) row["m"] 0.2269640666 "m, from the count of all 90 states"
            }

            test "the seed alone sets the numbers" {
                let run options =
                    (Tool.run (sample $"ice L=2 h=0,0.5 --sweeps 5000 {options}")).Out

                Expect.equal (run "--threads 1") (run "--threads 3") "threads"
                Expect.notEqual (run "--seed 2") (run "--seed 3") "seeds"
            }

            test "a terminal gets errors in brackets, within 80 columns" {
                let out =
                    (Tool.onTerminal (sample "pyrochlore L=1 T=1,2 B=1 --material Dy2Ti2O7 --sweeps 20000")).Out

                Expect.isMatch out @"0\.\d+\(\d+\)" "0.39992(3)"
                Expect.all (Tool.lines out) (fun line -> line.Length <= 80) "width"
            }

            for arguments, fragments in
                [
                    "kagom L=4 z=1", [ "did you mean 'kagome'" ]
                    "ice L=2.5 h=0", [ "L"; "whole" ]
                    "ice L=0 h=0", [ "L" ]
                    "ice L=1 h=0 --sweeps 0", [ "--sweeps" ]
                    "ice L=1 h=0 --error -1", [ "error" ]
                    "ice L=1 h=0 --sweeps 10 --error 1", [ "one of them" ]
                    "ice L=1 h=0 --threads 0", [ "--threads" ]
                    "ice L=1 h=0 --seed x", [ "--seed" ]
                ] do
                test $"refuses {arguments}" { Tool.expectRefusal fragments (sample arguments) }
        ]
