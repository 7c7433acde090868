module AppTests

open System
open System.IO
open Expecto
open SpinIceTheory.Cli
open SpinIceTheory.Sampling

/// What a progress display prints when it hears of each (second, fraction), with 90 s always left.
let progress interactive (reports: (int64 * float) list) =
    use error = new StringWriter(NewLine = "\n")
    let now = ref 0L

    let clock =
        { new TimeProvider() with
            member _.TimestampFrequency = 1L
            member _.GetTimestamp() = now.Value
        }

    let terminal =
        Terminal(TextWriter.Null, error, (fun () -> Stream.Null), ErrorIsInteractive = interactive)

    use display = new ProgressDisplay(terminal, clock)

    for second, fraction in reports do
        now.Value <- second
        display.Report(SamplingProgress(fraction, TimeSpan.FromSeconds 90.0))

    string error

[<Tests>]
let tests =
    testList
        "app"
        [
            test "no arguments give the help" { Expect.stringContains (Tool.run []).Out "reproduce" "commands" }

            test "a mistyped command gets the nearest" { Tool.expectRefusal [ "did you mean 'curve'" ] [ "crve" ] }

            test "control characters in a name never reach the terminal" {
                Expect.isFalse ((Tool.run [ "curve"; "\u001b[2J" ]).Error.Contains '\u001b') "escape"
            }

            test "a closed pipe ends the tool quietly" {
                let result = Shell.run "." "spinice curve bethe z=1:2:5000000 | head -n 1"
                Expect.equal (result.Out, result.Error) ("z,m,S\n", "") "output and messages"
            }

            test "a terminal gets a bar with the time left, which then goes" {
                let text = progress true [ 1L, 0.25; 2L, 1.0 ]
                Expect.stringContains text "25%, 90 s left" "status"
                Expect.stringEnds text "\r\u001b[K" "the line is cleared"
            }

            test "a log gets occasional plain lines" {
                let lines =
                    Tool.lines (progress false [ for second in 1L .. 3600L -> second, float second / 4000.0 ])

                Expect.isTrue (lines.Length > 5 && lines.Length < 30) $"{lines.Length} lines in an hour"
                Expect.all lines (fun line -> line.StartsWith "simulating: " && line.EndsWith " left") "lines"
            }
        ]
