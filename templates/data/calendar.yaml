# The annual cycle of a transmission formula rate. Each company's protocols differ: check these against yours.
# They follow Southwestern Public Service Company's implementation procedures (Attachment O - SPS, Appendix 1),
# whose sections are cited. To change them, see docs/guide/calendar.md.
events:
  true_up_posting:
    description: Post the true-up and file the letter announcing it
    date: June 15
    moves: yes
    source: Protocols, section 3
  true_up_meeting_notice:
    description: Last day to give notice of the true-up meeting
    days: 14
    before: true_up_meeting
    source: Protocols, section 3
  true_up_meeting:
    description: Last day to hold the true-up meeting
    date: July 15
    source: Protocols, section 3
  annual_update_posting:
    description: Post the annual update
    date: October 1
    moves: yes
    source: Protocols, section 2
  customer_meeting_notice:
    description: Last day to give notice of the customer meeting
    days: 14
    before: customer_meeting
    source: Protocols, section 2
  customer_meeting:
    description: Last day to hold the customer meeting
    date: October 20
    moves: yes
    source: Protocols, section 2
  agreed_changes:
    description: Changes agreed by this day enter the annual update
    date: November 15
    moves: yes
    source: Protocols, section 2
  information_requests_close:
    description: Last day to serve information requests
    date: November 30
    source: Protocols, section 4
  informational_filing:
    description: Make the annual informational filing
    date: December 1
    moves: yes
    source: Protocols, section 2
  preliminary_challenge:
    description: Last day to make a preliminary challenge
    date: December 5
    source: Protocols, section 5

clocks:
  # From receipt of the request.
  information_response:
    description: Answer the information request
    days: 14
    cutoff: 4 p.m.
    source: Protocols, section 4
  # These two run from receipt of a preliminary challenge.
  challenge_notice:
    description: Give notice of the preliminary challenge and post it
    business_days: 5
    source: Protocols, section 5
  challenge_response:
    description: Answer the preliminary challenge
    days: 14
    source: Protocols, section 5
  # From receipt of the company's answer.
  management_referral:
    description: Unresolved issues go to senior management
    days: 30
    source: Protocols, section 5
  # From the day on which senior management takes the issues up.
  formal_challenge:
    description: Talks end and a formal challenge may be filed
    days: 60
    source: Protocols, section 5
  # From the day on which an error is found or reported.
  error_investigation:
    description: Post the results of investigating the error
    days: 30
    source: Protocols, section 7
