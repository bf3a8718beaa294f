#!/bin/sh
# A campaign as a Slurm job array. The arguments go to tricert diff:
#
#   sbatch campaign.sbatch --cases 100000000 --exec ./solver
#   tricert diff --merge campaign
#
# If the merge names shards as unfinished or missing, submit those again, and
# they carry on where they stopped:
#
#   sbatch --array=1,5 campaign.sbatch --cases 100000000 --exec ./solver
#
#SBATCH --job-name=tricert
#SBATCH --array=0-7
#SBATCH --cpus-per-task=1
#SBATCH --output=tricert-%A-%a.log
#SBATCH --open-mode=append
#SBATCH --requeue

# The number of shards stands here too, since an array that repeats some tasks
# is smaller than the campaign. With exec, the signal that ends the job reaches
# tricert, which then stores its state.
exec tricert diff --shard auto/8 --threads "${SLURM_CPUS_PER_TASK:-1}" --out campaign "$@"
