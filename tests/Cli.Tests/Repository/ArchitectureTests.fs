module ArchitectureTests

open System.IO
open System.Reflection
open System.Text.RegularExpressions
open System.Xml.Linq
open Expecto

let referencesOf project =
    let file =
        Directory.GetFiles(Path.Combine(repositoryRoot, "src", project), "*.?sproj")
        |> Array.exactlyOne

    XDocument.Load(file).Descendants "ProjectReference"
    |> Seq.map (fun reference -> Path.GetFileNameWithoutExtension(reference.Attribute("Include").Value))
    |> Seq.sort
    |> List.ofSeq

let usedBy (assembly: string) =
    Assembly.Load(assembly).GetReferencedAssemblies() |> Array.map _.Name

let libraries =
    [
        "SpinIceTheory"
        "SpinIceTheory.Symbolic"
        "SpinIceTheory.Sampling"
        "SpinIceTheory.Comparison"
    ]

let rec partsOf (kind: System.Type) =
    if kind.HasElementType then
        partsOf (kind.GetElementType())
    else
        kind :: List.collect partsOf (List.ofArray kind.GenericTypeArguments)

[<Tests>]
let tests =
    testList
        "architecture"
        [
            test "project references run one way" {
                Expect.equal
                    (List.map referencesOf [ "Cli"; "Comparison"; "Theory.CSharp"; "Theory.FSharp"; "Sampling" ])
                    [
                        [ "Comparison" ]
                        [ "Sampling"; "Theory.CSharp" ]
                        [ "Theory.FSharp" ]
                        []
                        []
                    ]
                    "Cli → Comparison → {Theory.CSharp → Theory.FSharp, Sampling}"
            }

            test "the samplers know no theory" {
                Expect.isEmpty
                    (usedBy "SpinIceTheory.Sampling" |> Array.filter _.StartsWith("SpinIceTheory"))
                    "assemblies"

                let project =
                    File.ReadAllText(Path.Combine(repositoryRoot, "src", "Sampling", "Sampling.csproj"))

                Expect.isFalse (Regex.IsMatch(project, @"Theory\.[CF]Sharp")) "no source file is borrowed either"
            }

            // PublicApiAnalyzers tracks the C# libraries, and cannot read F#.
            test "the F# library exposes only its listed surface" {
                let surface =
                    [
                        for kind in Assembly.Load("SpinIceTheory.Symbolic").GetExportedTypes() do
                            if not kind.IsNested then
                                let flags = BindingFlags.Public ||| BindingFlags.Instance ||| BindingFlags.Static

                                let members: MemberInfo seq =
                                    if kind.IsAbstract && kind.IsSealed then
                                        Seq.cast (kind.GetMethods(flags ||| BindingFlags.DeclaredOnly))
                                    else
                                        Seq.cast (kind.GetProperties flags)

                                kind.Name + ": " + String.concat " " (members |> Seq.map _.Name |> Seq.sort)
                    ]

                Expect.equal
                    (List.sort surface)
                    [
                        "CheckedClaim: Detail Expected Line Name Verdict"
                        "CheckedDerivation: Claims Errors Passed"
                        "Verdict: IsProved IsRefuted IsUndecided IsUndefined Proved Refuted Tag Undecided Undefined"
                        "Verify: file text"
                    ]
                    "types and members"
            }

            for library in libraries do
                test $"{library} leaves the console alone" {
                    Expect.isFalse (Array.contains "System.Console" (usedBy library)) "no reference to System.Console"
                }

            for library in List.except [ "SpinIceTheory.Symbolic" ] libraries do
                test $"{library} exposes no F# type" {
                    let exposed =
                        [
                            for owner in Assembly.Load(library).GetExportedTypes() do
                                for method in owner.GetMethods() do
                                    yield method.ReturnType
                                    yield! method.GetParameters() |> Array.map _.ParameterType
                        ]
                        |> List.collect partsOf
                        |> List.filter (fun kind ->
                            List.contains (kind.Assembly.GetName().Name) [ "FSharp.Core"; "SpinIceTheory.Symbolic" ])

                    Expect.isEmpty exposed "types from F#"
                }
        ]
