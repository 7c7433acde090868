/// Suggestions for a mistyped name.
module internal SpinIceTheory.Symbolic.Spelling

open System

/// Each Greek letter with its name, which is also its LaTeX command.
let greek: (char * string) list =
    let letters = "αβγδεζηθικλμνξπρστυφχψωϵϑϱϕΓΔΘΛΞΠΣΥΦΨΩℓħℏ"

    let names =
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi "
        + "omega epsilon vartheta varrho phi Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega ell hbar hbar"

    List.zip (List.ofSeq letters) (List.ofArray (names.Split ' '))

/// The name with its Greek letters spelled out.
let romanize (name: string) : string =
    let spell letter =
        match List.tryFind (fst >> (=) letter) greek with
        | Some(_, spelled) -> spelled
        | None -> string letter

    if Text.Ascii.IsValid name then
        name
    else
        String.collect spell name

/// Insertions, deletions, replacements and swaps of neighbours that turn one word into the other.
let private distance (first: string) (second: string) : int =
    let cost = Array2D.init (first.Length + 1) (second.Length + 1) (+)

    for i in 1 .. first.Length do
        for j in 1 .. second.Length do
            let replace = cost[i - 1, j - 1] + (if first[i - 1] = second[j - 1] then 0 else 1)
            cost[i, j] <- min replace (1 + min cost[i - 1, j] cost[i, j - 1])

            if i > 1 && j > 1 && first[i - 1] = second[j - 2] && first[i - 2] = second[j - 1] then
                cost[i, j] <- min cost[i, j] (cost[i - 2, j - 2] + 1)

    cost[first.Length, second.Length]

/// The candidate that the word most likely stands for, if one is close enough.
let nearest (word: string) (candidates: string seq) : string option =
    let longestWord = 64
    let fold (name: string) = (romanize name).ToLowerInvariant()
    let typed = fold word

    let allowed =
        if typed.Length = 1 then
            0
        else
            max 1 ((typed.Length + 1) / 3)

    candidates
    |> Seq.map (fun candidate -> fold candidate, candidate)
    |> Seq.filter (fun (folded, _) -> typed.Length <= longestWord && abs (folded.Length - typed.Length) <= allowed)
    |> Seq.map (fun (folded, candidate) -> distance typed folded, candidate)
    |> Seq.filter (fun (edits, _) -> edits <= allowed)
    |> Seq.sortBy fst
    |> Seq.tryHead
    |> Option.map snd
