/// Arithmetic of polynomials in which the atoms are free letters.
[<CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module internal SpinIceTheory.Symbolic.Algebra.Poly

open System.Numerics

let zero: Poly = Const 0I
let one: Poly = Const 1I
let ofInt (n: int) : Poly = Const(BigInteger n)
let ofAtom (atom: Atom) : Poly = Node(atom, [| zero; one |])

let isZero (p: Poly) : bool =
    match p with
    | Const n -> n.IsZero
    | Node _ -> false

let isOne (p: Poly) : bool =
    match p with
    | Const n -> n.IsOne
    | Node _ -> false

/// The coefficients must hold only atoms older than the given one.
let node (atom: Atom) (coefficients: Poly[]) : Poly =
    let mutable count = coefficients.Length

    while count > 0 && isZero coefficients[count - 1] do
        count <- count - 1

    if count = 0 then
        zero
    elif count = 1 then
        coefficients[0]
    elif count = coefficients.Length then
        Node(atom, coefficients)
    else
        Node(atom, Array.sub coefficients 0 count)

/// Subtrees are shared, so even a walk that builds nothing can be far longer than the work that built the tree.
let private visit (coefficients: Poly[]) =
    Budget.Spend(1L + int64 (coefficients.Length >>> 3))

let private rank (p: Poly) =
    match p with
    | Const _ -> -1
    | Node(atom, _) -> atom.Id

let rec mapIntegers (change: BigInteger -> BigInteger) (p: Poly) : Poly =
    Budget.Spend 1L

    match p with
    | Const n -> if n.IsZero then p else Const(change n)
    | Node(atom, coefficients) -> node atom (Array.map (mapIntegers change) coefficients)

let negate (p: Poly) : Poly = mapIntegers BigInteger.Negate p

let scale (factor: BigInteger) (p: Poly) : Poly =
    if factor.IsOne then
        p
    else
        mapIntegers (Integer.multiply factor) p

let rec add (a: Poly) (b: Poly) : Poly =
    match a, b with
    | _ when isZero a -> b
    | _ when isZero b -> a
    | Const m, Const n ->
        Budget.Spend(1L + (m.GetBitLength() >>> 9))
        Const(m + n)
    | Node(x, p), Node(y, q) when x.Id = y.Id ->
        let long, short = if p.Length >= q.Length then p, q else q, p
        Budget.Spend(1L + int64 (long.Length >>> 2))
        let sum = Array.copy long

        for i in 0 .. short.Length - 1 do
            sum[i] <- add long[i] short[i]

        node x sum
    | Node(x, p), _ when x.Id > rank b ->
        Budget.Spend(1L + int64 (p.Length >>> 2))
        let sum = Array.copy p
        sum[0] <- add p[0] b
        Node(x, sum)
    | _ -> add b a

let subtract (a: Poly) (b: Poly) : Poly = add a (negate b)

let rec multiply (a: Poly) (b: Poly) : Poly =
    match a, b with
    | _ when isZero a || isOne b -> a
    | _ when isZero b || isOne a -> b
    | Const m, Const n -> Const(Integer.multiply m n)
    | Node(x, p), Node(y, q) when x.Id = y.Id ->
        if p.Length + q.Length > Limit.Degree then
            Limit.exceed "a degree"

        let product = Array.create (p.Length + q.Length - 1) zero

        for i in 0 .. p.Length - 1 do
            if not (isZero p[i]) then
                Budget.Spend(1L + int64 (q.Length >>> 2))

                for j in 0 .. q.Length - 1 do
                    if not (isZero q[j]) then
                        product[i + j] <- add product[i + j] (multiply p[i] q[j])

        Node(x, product)
    | Node(x, p), _ when x.Id > rank b ->
        Budget.Spend(1L + int64 (p.Length >>> 1))
        Node(x, Array.map (multiply b) p)
    | _ -> multiply b a

let rec power (p: Poly) (exponent: int) : Poly =
    match p with
    | Const n -> Const(Integer.power n exponent)
    | _ when exponent = 0 -> one
    | _ when exponent % 2 = 1 -> multiply p (power p (exponent - 1))
    | _ ->
        let half = power p (exponent / 2)
        multiply half half

let product (factors: Poly list) : Poly = List.fold multiply one factors

/// The atoms that stand in the polynomial itself, newest first.
let rec atoms (p: Poly) : Atom list =
    match p with
    | Const _ -> []
    | Node(atom, coefficients) ->
        Budget.Spend(1L + int64 (coefficients.Length >>> 2))
        atom :: Array.fold (fun found c -> Atom.union found (atoms c)) [] coefficients

let rec exists (test: Atom -> bool) (p: Poly) : bool =
    match p with
    | Const _ -> false
    | Node(atom, coefficients) ->
        visit coefficients
        test atom || Array.exists (exists test) coefficients

let dependsOn (variable: Atom) (p: Poly) : bool = exists (Atom.dependsOn variable) p
let isConstant (p: Poly) : bool = not (exists (Atom.isConstant >> not) p)

let rec degree (atom: Atom) (p: Poly) : int =
    match p with
    | Node(x, coefficients) when x.Id = atom.Id -> coefficients.Length - 1
    | Node(x, coefficients) when x.Id > atom.Id ->
        visit coefficients
        Array.fold (fun most c -> max most (degree atom c)) 0 coefficients
    | _ -> 0

/// The coefficients of the powers of any one atom, from degree 0.
let rec coefficients (atom: Atom) (p: Poly) : Poly[] =
    match p with
    | Node(x, own) when x.Id = atom.Id -> own
    | Node(x, own) when x.Id > atom.Id ->
        let rows = Array.map (coefficients atom) own
        let count = rows |> Array.fold (fun most row -> max most row.Length) 1
        Budget.Spend(int64 count * int64 rows.Length)
        Array.init count (fun k -> node x (rows |> Array.map (fun row -> if k < row.Length then row[k] else zero)))
    | _ -> [| p |]

/// The sum of coefficients[k] × x^k.
let horner (coefficients: Poly[]) (x: Poly) : Poly =
    Array.foldBack (fun c sum -> add c (multiply sum x)) coefficients zero

/// bottom^n × p with top/bottom for the atom, where n is the degree of p in it.
let substituteRatio (atom: Atom) (top: Poly) (bottom: Poly) (p: Poly) : Poly =
    let step c (sum, weight) =
        add (multiply c weight) (multiply sum top), multiply weight bottom

    fst (Array.foldBack step (coefficients atom p) (zero, one))

let derivative (atom: Atom) (p: Poly) : Poly =
    let lowered = coefficients atom p |> Array.mapi (fun k c -> scale (BigInteger k) c)
    horner (Array.tail lowered) (ofAtom atom)

let rec leadingInteger (p: Poly) : BigInteger =
    match p with
    | Const n -> n
    | Node(_, coefficients) -> leadingInteger (Array.last coefficients)

let rec foldIntegers (step: BigInteger -> BigInteger -> BigInteger) (state: BigInteger) (p: Poly) : BigInteger =
    match p with
    | Const n -> if n.IsZero then state else step state n
    | Node(_, coefficients) ->
        visit coefficients
        Array.fold (foldIntegers step) state coefficients

let integerContent (p: Poly) : BigInteger =
    foldIntegers (fun common n -> if common.IsOne then common else Integer.gcd common n) 0I p

/// Splits off the integer that leaves coprime coefficients and a positive leading one.
let primitive (p: Poly) : BigInteger * Poly =
    let content = integerContent p * BigInteger (leadingInteger p).Sign

    content,
    (if content.IsOne then
         p
     else
         mapIntegers (fun n -> n / content) p)

/// Each term as its coefficient and its powers of atoms, from the leading term down.
let terms (p: Poly) : (BigInteger * (Atom * int) list) list =
    let rec collect powers found p =
        Budget.Spend 2L

        match p with
        | Const n -> if n.IsZero then found else (n, powers) :: found
        | Node(atom, coefficients) ->
            let mutable all = found

            for k in 0 .. coefficients.Length - 1 do
                all <- collect (if k = 0 then powers else (atom, k) :: powers) all coefficients[k]

            all

    collect [] [] p

let monomial (powers: (Atom * int) list) : Poly =
    powers |> List.fold (fun p (atom, k) -> multiply p (power (ofAtom atom) k)) one

/// The polynomial as one in the chosen atoms: each monomial in them, with its coefficient.
let collect (chosen: Atom -> bool) (p: Poly) : ((Atom * int) list * Poly) list =
    let split (atom: Atom) (powers, q) =
        [
            for k, c in Array.indexed (coefficients atom q) do
                if not (isZero c) then
                    (if k = 0 then powers else (atom, k) :: powers), c
        ]

    atoms p
    |> List.filter chosen
    |> List.fold (fun groups atom -> List.collect (split atom) groups) (if isZero p then [] else [ [], p ])

let rec termCount (p: Poly) : int =
    match p with
    | Const n -> if n.IsZero then 0 else 1
    | Node(_, coefficients) ->
        visit coefficients
        Array.fold (fun count c -> count + termCount c) 0 coefficients

/// The quotient, if the divisor, which is not zero, divides exactly.
let rec tryDivide (p: Poly) (divisor: Poly) : Poly option =
    match p, divisor with
    | _ when isZero p || isOne divisor -> Some p
    | Const m, Const n ->
        Integer.charge m n
        let struct (quotient, remainder) = BigInteger.DivRem(m, n)
        if remainder.IsZero then Some(Const quotient) else None
    | Node(x, a), Node(y, b) when x.Id = y.Id -> longDivide x a b
    | Node(x, a), _ when x.Id > rank divisor -> longDivide x a [| divisor |]
    | _ -> None

and private longDivide (atom: Atom) (dividend: Poly[]) (divisor: Poly[]) =
    let rest = Array.copy dividend
    let top = divisor.Length - 1
    let quotient = Array.create (max 0 (rest.Length - top)) zero
    Budget.Spend(int64 rest.Length)

    let rec step k =
        if k < 0 then
            Array.forall isZero (Array.truncate top rest)
        else
            match tryDivide rest[k + top] divisor[top] with
            | None -> false
            | Some digit ->
                quotient[k] <- digit

                if top > 0 && not (isZero digit) then
                    let opposite = negate digit

                    for j in 0 .. top - 1 do
                        rest[k + j] <- add rest[k + j] (multiply opposite divisor[j])

                step (k - 1)

    if step (quotient.Length - 1) then
        Some(node atom quotient)
    else
        None

let divide (p: Poly) (divisor: Poly) : Poly =
    match tryDivide p divisor with
    | Some quotient -> quotient
    | None -> invalidOp "a polynomial division was not exact"

/// The remainder of c^n × p by the divisor as polynomials in the atom, where c leads the divisor and n is even.
let pseudoRemainder (atom: Atom) (p: Poly) (divisor: Poly) : Poly =
    let rest = Array.copy (coefficients atom p)
    let b = coefficients atom divisor
    let top = b.Length - 1

    for k in rest.Length - 1 .. -1 .. top do
        let opposite = negate rest[k]

        for j in 0 .. k - 1 do
            let scaled = multiply rest[j] b[top]

            rest[j] <-
                if j < k - top then
                    scaled
                else
                    add scaled (multiply opposite b[j - k + top])

    let remainder = horner (Array.truncate top rest) (ofAtom atom)

    if rest.Length > top && (rest.Length - top) % 2 = 1 then
        multiply remainder b[top]
    else
        remainder

/// Replaces the powers of algebraic atoms by their rules.
let rec reduce (p: Poly) : Poly =
    match p with
    | Node(atom, own) when exists (fun a -> a.Rule.Length > 0) p ->
        let reduced = Array.map reduce own
        let n = atom.Rule.Length

        if n > 0 then
            for k in reduced.Length - 1 .. -1 .. n do
                for j in 0 .. n - 1 do
                    reduced[k - n + j] <- add reduced[k - n + j] (reduce (multiply reduced[k] atom.Rule[j]))

                reduced[k] <- zero

        node atom reduced
    | _ -> p

/// The signs that the terms allow, given those of the atoms.
let rec termwiseSigns (signsOf: Atom -> Signs) (p: Poly) : Signs =
    match p with
    | Const n -> SignSet.ofInt n.Sign
    | Node(atom, coefficients) ->
        Budget.Spend 2L
        let own = signsOf atom
        let mutable sum = Signs.Zero

        for k in 0 .. coefficients.Length - 1 do
            if sum <> Signs.Any then
                sum <- SignSet.add sum (SignSet.multiply (SignSet.power own k) (termwiseSigns signsOf coefficients[k]))

        sum
