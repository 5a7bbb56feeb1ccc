"""Everything that all chunks share. Only the Kassen depend on the arguments."""

from dataclasses import dataclass

import numpy as np
import pyarrow as pa

from morbirsa.synth.classification import Groups, build_groups, group_tables
from morbirsa.synth.diseases import Prevalence, build_prevalence
from morbirsa.synth.drugs import DrugCatalogue, build_drugs
from morbirsa.synth.effects import Effects, build_effects, effects_table
from morbirsa.synth.icd import IcdCatalogue, build_icd
from morbirsa.synth.kassen import Kassen, build_kassen, kassen_tables
from morbirsa.synth.population import YEAR
from morbirsa.synth.regions import Regions, build_regions

WORLD_SEED = 2021


@dataclass(frozen=True)
class World:
    groups: Groups
    icd: IcdCatalogue
    drugs: DrugCatalogue
    prevalence: Prevalence
    regions: Regions
    effects: Effects
    kassen: Kassen


def build_world(insured: int, year: int = YEAR, kassen_differ: bool = True) -> World:
    rng = np.random.default_rng(WORLD_SEED)
    groups = build_groups(rng)
    regions = build_regions(rng)
    return World(
        groups=groups,
        icd=build_icd(rng, groups),
        drugs=build_drugs(rng, groups),
        prevalence=build_prevalence(rng, groups),
        regions=regions,
        effects=build_effects(rng, groups, regions),
        kassen=build_kassen(rng, insured, year, kassen_differ),
    )


def world_tables(world: World) -> dict[str, pa.Table]:
    return {
        **group_tables(world.groups),
        **world.icd.tables,
        **world.drugs.tables,
        **kassen_tables(world.kassen),
        "kreis_rgg": world.regions.table,
        "wahre_effekte": effects_table(world.effects),
    }
