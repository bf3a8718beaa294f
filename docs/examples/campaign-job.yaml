# A campaign as a Kubernetes Job, for version 1.33 or later. It needs an image
# with tricert and your solver, and a ReadWriteMany claim named campaign. When
# the Job has ended, run "tricert diff --merge /campaign" on that volume.
apiVersion: batch/v1
kind: Job
metadata:
  name: tricert-campaign
spec:
  completionMode: Indexed
  completions: 8 # the N of --shard
  parallelism: 4
  # Each shard has retries of its own, so none can use up those of the others.
  backoffLimitPerIndex: 3
  # Two pods must not write the state of one shard at once.
  podReplacementPolicy: Failed
  podFailurePolicy:
    rules: # the first that matches applies
      # An evicted shard resumes, even if it has found something and so exits with 1.
      - action: Ignore
        onPodConditions:
          - type: DisruptionTarget
      # Status 1 is a finding. Another try would only report it again.
      - action: FailIndex
        onExitCodes:
          containerName: shard
          operator: In
          values: [1]
  template:
    spec:
      restartPolicy: Never
      containers:
        - name: shard
          image: your-image-with-tricert
          command: [tricert, diff, --shard, auto/8, --threads, "1", --out, /campaign]
          args: [--cases, "1000000", --exec, /solver]
          resources:
            requests:
              cpu: "1"
              memory: 1Gi
          volumeMounts:
            - name: campaign
              mountPath: /campaign
      volumes:
        - name: campaign
          persistentVolumeClaim:
            claimName: campaign
