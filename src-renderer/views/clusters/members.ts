/** Which of a cluster's passages the side panel lists. */
export interface Members {
  cluster: number
  label: string | null
  row: number | null
}
