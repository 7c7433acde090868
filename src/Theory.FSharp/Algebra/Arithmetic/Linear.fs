/// Linear relations among values and among numbers. They are guesses until the caller has checked them.
module internal SpinIceTheory.Symbolic.Algebra.Linear

open System.Collections.Generic
open System.Numerics

/// One row for each monomial in the chosen atoms, with the coefficient that each value has of it.
let private matrix (chosen: Atom -> bool) (values: Value[]) =
    let common = values |> Array.fold (fun lcm v -> Gcd.lcm lcm v.Den) Poly.one
    let index = Dictionary<Poly, Value[]>(HashIdentity.Structural)
    let rows = ResizeArray<Value[]>()

    for column in 0 .. values.Length - 1 do
        let cleared =
            Poly.reduce (Poly.multiply values[column].Num (Poly.divide common values[column].Den))

        for powers, coefficient in Poly.collect chosen cleared do
            let key = Poly.monomial powers

            if not (index.ContainsKey key) then
                Budget.Spend(int64 values.Length)
                index[key] <- Array.create values.Length Value.zero
                rows.Add index[key]

            index[key][column] <- Value.ofPoly coefficient

    List.ofSeq rows

/// Weights, free of the chosen atoms, with which the generators add up to the target. Early generators are preferred.
let combination (chosen: Atom -> bool) (generators: Value list) (target: Value) : Value list option =
    let count = generators.Length

    let rec solve column (rows: Value[] list) =
        if column = count then
            if rows |> List.forall (fun row -> Value.isZero row[count]) then
                Some []
            else
                None
        else
            Budget.Spend(int64 rows.Length)

            match rows |> List.partition (fun row -> Value.isZero row[column]) with
            | _, [] -> solve (column + 1) rows |> Option.map (fun later -> Value.zero :: later)
            | clear, pivot :: others ->
                let eliminate (row: Value[]) =
                    let factor = row[column] /. pivot[column]
                    Budget.Spend(int64 count)
                    Array.map2 (fun own step -> if Value.isZero step then own else own -. factor *. step) row pivot

                solve (column + 1) (clear @ List.map eliminate others)
                |> Option.map (fun later ->
                    let known =
                        later
                        |> List.mapi (fun k weight -> weight *. pivot[column + 1 + k])
                        |> Value.sum

                    (pivot[count] -. known) /. pivot[column] :: later)

    solve 0 (matrix chosen (Array.ofList (generators @ [ target ])))

/// Short integer vectors whose products with the numbers nearly vanish, by the lattice reduction of Lenstra, Lenstra
/// and Lovász (1982) in integers. Each ends with that product.
let integerRelations (numbers: BigInteger[]) : BigInteger[][] =
    let n = numbers.Length

    let basis =
        Array.init n (fun i ->
            Array.init (n + 1) (fun j ->
                if j = n then numbers[i]
                elif i = j then 1I
                else 0I))

    // gram[i] is the Gram determinant of the first i vectors, and mu[i][j] / gram[j + 1] a Gram-Schmidt coefficient.
    let gram = Array.create (n + 1) 1I

    for i in 0 .. n - 1 do
        gram[i + 1] <- gram[i] + numbers[i] * numbers[i]

    let mu = Array.init n (fun i -> Array.init i (fun j -> numbers[i] * numbers[j]))

    let shorten k j =
        let q = Integer.floorDivide (2I * mu[k][j] + gram[j + 1]) (2I * gram[j + 1])

        if not q.IsZero then
            for i in 0..n do
                basis[k][i] <- basis[k][i] - q * basis[j][i]

            for i in 0..j do
                mu[k][i] <- mu[k][i] - q * (if i = j then gram[j + 1] else mu[j][i])

    let exchange (row: 'Item[]) i (other: 'Item[]) j =
        let held = row[i]
        row[i] <- other[j]
        other[j] <- held

    let mutable k = 1

    while k < n do
        Budget.Spend(int64 (4 * n))
        shorten k (k - 1)
        let m = mu[k][k - 1]
        let swapped = (gram[k + 1] * gram[k - 1] + m * m) / gram[k]

        if 4I * swapped < 3I * gram[k] then
            exchange basis k basis (k - 1)

            for j in 0 .. k - 2 do
                exchange mu[k] j mu[k - 1] j

            for i in k + 1 .. n - 1 do
                let held = mu[i][k]
                mu[i][k] <- (gram[k + 1] * mu[i][k - 1] - m * held) / gram[k]
                mu[i][k - 1] <- (swapped * held + m * mu[i][k]) / gram[k + 1]

            gram[k] <- swapped
            k <- max 1 (k - 1)
        else
            for j in k - 2 .. -1 .. 0 do
                shorten k j

            k <- k + 1

    basis
