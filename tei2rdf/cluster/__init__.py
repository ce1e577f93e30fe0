"""Private. The pipeline on a Dask cluster, with output in shards and a run that can resume.

    survey (workers) → plan → convert and stage each shard (workers) → publish

Only `connection` knows Dask, which is imported when a run begins.
"""

from tei2rdf.cluster.connection import connect
from tei2rdf.cluster.run import Request, ShardedRun, sharded_run

__all__ = ["Request", "ShardedRun", "connect", "sharded_run"]
