module DiamondLatticeTests

open Expecto
open SpinIceTheory.Sampling

/// Going out by leg 3 and back by each other leg must lead to the neighbour that the cubic geometry gives.
let private isDiamond size =
    test $"L = {size}" {
        let lattice = DiamondLattice size
        let side = 2 * size

        let step site leg =
            site + lattice.Offset(site % 2, lattice.Kind site, leg)

        let place site (dx, dy, dz) =
            let struct (x, y, plane) = lattice.Position(site / 2)
            [ for c in [ x + dx; y + dy; 2 * plane - x - y + dz ] -> (c + 3 * side) % side ]

        let ups = [ 0..2 .. lattice.Sites - 1 ]
        Expect.hasLength (ups |> List.distinctBy (fun up -> place up (0, 0, 0))) lattice.Cells "distinct places"

        for up in ups do
            for leg, shift in List.indexed [ -1, -1, 0; -1, 0, 1; 0, -1, 1; 0, 0, 0 ] do
                Expect.equal (step (step up leg) leg) up "a leg leads back"
                Expect.equal (place (step (step up 3) leg) (0, 0, 0)) (place up shift) "the neighbour"
    }

[<Tests>]
let tests =
    testList "diamond lattice" (List.map isDiamond [ 1; 2; 3; 4; 5; 6; 9; 13 ])
