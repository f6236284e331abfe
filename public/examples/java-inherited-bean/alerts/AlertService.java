package alerts;

import org.springframework.stereotype.Service;

@Service
public class AlertService {
    private final SmsClient sms;

    public AlertService(SmsClient sms) {
        this.sms = sms;
    }
}
