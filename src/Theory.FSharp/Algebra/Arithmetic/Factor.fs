/// Splits polynomials into square-free factors. Every split is an exact division; a factor may still be reducible.
module internal SpinIceTheory.Symbolic.Algebra.Factor

open System.Numerics

/// The greatest k such that the polynomial is one in atom^k.
let stride (atom: Atom) (p: Poly) : int =
    let rec gcd a b = if b = 0 then a else gcd b (a % b)
    let coefficients = Poly.coefficients atom p
    let mutable common = 0

    for k in 1 .. coefficients.Length - 1 do
        if not (Poly.isZero coefficients[k]) then
            common <- gcd common k

    common

/// The coefficients of the powers of atom^stride.
let deflate (atom: Atom) (stride: int) (p: Poly) : Poly[] =
    let all = Poly.coefficients atom p
    Array.init ((all.Length - 1) / stride + 1) (fun k -> all[k * stride])

let discriminant (c: Poly) (b: Poly) (a: Poly) : Poly =
    Poly.subtract (Poly.multiply b b) (Poly.scale 4I (Poly.multiply a c))

/// A polynomial whose square is the given one.
let rec trySquareRoot (p: Poly) : Poly option =
    match p with
    | Const n when n.Sign < 0 -> None
    | Const n ->
        let root = Integer.root n 2
        if root * root = n then Some(Const root) else None
    | Node(_, coefficients) when coefficients.Length % 2 = 0 -> None
    | Node(atom, coefficients) ->
        let half = coefficients.Length / 2

        let rec extend (twiceLead: Poly) root k =
            let rest = Poly.coefficients atom (Poly.subtract p (Poly.multiply root root))

            if k < 0 then
                if Array.forall Poly.isZero rest then Some root else None
            else
                Poly.tryDivide (if half + k < rest.Length then rest[half + k] else Poly.zero) twiceLead
                |> Option.bind (fun c ->
                    extend twiceLead (Poly.add root (Poly.multiply c (Poly.monomial [ atom, k ]))) (k - 1))

        trySquareRoot (Array.last coefficients)
        |> Option.bind (fun lead ->
            extend (Poly.scale 2I lead) (Poly.multiply lead (Poly.monomial [ atom, half ])) (half - 1))

let private quadraticDivisor (p: Poly) (atom: Atom) =
    let degree = Poly.degree atom p

    if degree % 2 = 0 && stride atom p % (degree / 2) = 0 && Poly.termCount p <= 60 then
        let c = deflate atom (degree / 2) p

        trySquareRoot (discriminant c[0] c[1] c[2])
        |> Option.map (fun root ->
            Gcd.gcd p (Poly.horner [| Poly.add c[1] root; Poly.scale 2I c[2] |] (Poly.monomial [ atom, degree / 2 ])))
    else
        None

let private linearDivisor (p: Poly) (atoms: Atom list) =
    match atoms with
    | [ atom ] when Poly.degree atom p <= 24 && Integer.bits (Poly.leadingInteger p) < 64L ->
        let step = stride atom p

        [ 1; step ]
        |> List.tryPick (fun k ->
            RealRoots.rationalRoots (Poly.node atom (deflate atom k p))
            |> List.tryHead
            |> Option.map (fun x -> Poly.horner [| Const -x.Top; Const x.Bottom |] (Poly.monomial [ atom, k ]))
            |> Option.filter (fun divisor -> Poly.degree atom divisor < Poly.degree atom p))
    | _ when atoms.Length > 6 -> None
    | _ ->
        [
            for x in atoms do
                for y in
                    Poly.one
                    :: (atoms |> List.filter (fun y -> y.Id < x.Id) |> List.map Poly.ofAtom) do
                    Poly.subtract (Poly.ofAtom x) y
                    Poly.add (Poly.ofAtom x) y
            if atoms.Length > 2 then
                List.fold Poly.add Poly.zero (List.map Poly.ofAtom atoms)
        ]
        |> List.tryFind (fun divisor -> (Poly.tryDivide p divisor).IsSome)

/// A divisor of a primitive polynomial other than 1 and itself.
let private properDivisor (p: Poly) : Poly option =
    let atoms = Poly.atoms p

    let proper (divisor: Poly) =
        divisor.IsNode && not (divisor.Matches p)

    let content atom =
        let coefficients = Poly.coefficients atom p

        if Poly.isZero coefficients[0] then
            Poly.ofAtom atom
        else
            Gcd.ofAll Poly.zero coefficients

    match atoms |> List.tryPick (content >> Some >> Option.filter proper) with
    | Some divisor -> Some divisor
    | None when atoms |> List.exists (fun atom -> Poly.degree atom p = 1) -> None
    | None ->
        Some(Gcd.gcd p (Poly.derivative atoms.Head p))
        |> Option.filter proper
        |> Option.orElseWith (fun () -> atoms |> List.tryPick (quadraticDivisor p >> Option.filter proper))
        |> Option.orElseWith (fun () -> linearDivisor p atoms |> Option.filter proper)

/// What is left of a polynomial that is not zero when the factors free of the variable are taken out.
let partWith (variable: Atom) (p: Poly) : Poly =
    Poly.divide p (Gcd.ofAll Poly.zero [| for _, c in Poly.collect (Atom.dependsOn variable) p -> c |])

/// How often the divisor goes into the polynomial, and what is left.
let remove (divisor: Poly) (p: Poly) : int * Poly =
    let rec count k rest =
        match Poly.tryDivide rest divisor with
        | Some quotient -> count (k + 1) quotient
        | None -> k, rest

    count 0 p

/// An integer and distinct primitive factors with their multiplicities, whose product is the polynomial.
let factor (p: Poly) : BigInteger * (Poly * int) list =
    let rec smallest q =
        match properDivisor q with
        | Some divisor -> smallest divisor
        | None -> q

    let rec split (rest: Poly) =
        if rest.IsConst then
            []
        else
            let divisor = smallest rest
            let count, others = remove divisor rest
            (divisor, count) :: split others

    let content, rest = Poly.primitive p
    content, split rest

/// Factors of a positive integer with their multiplicities: the small primes, and what they leave.
let integer (n: BigInteger) : (BigInteger * int) list =
    let rec perfectPower (m: BigInteger) =
        [ 2; 3; 5; 7 ]
        |> List.tryPick (fun k ->
            let root = Integer.root m k
            if BigInteger.Pow(root, k) = m then Some(root, k) else None)
        |> function
            | Some(root, k) ->
                let inner, j = perfectPower root
                inner, j * k
            | None -> m, 1

    let rec divideOut (rest: BigInteger) (trial: int) =
        if rest.IsOne then
            []
        elif BigInteger(trial * trial) > rest then
            [ rest, 1 ]
        elif trial > 2000 then
            [ perfectPower rest ]
        else
            match remove (Poly.ofInt trial) (Const rest) with
            | 0, _ -> divideOut rest (trial + 1)
            | count, others -> (BigInteger trial, count) :: divideOut (Poly.leadingInteger others) (trial + 1)

    divideOut n 2
